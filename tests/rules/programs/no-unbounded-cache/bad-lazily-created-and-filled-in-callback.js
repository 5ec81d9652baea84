import { realpath } from "node:fs";

let resolved; // expect

export function resolvePath(path, done) {
  resolved ??= new Map(); // or-here
  if (resolved.has(path)) return done(null, resolved.get(path));
  realpath(path, (error, real) => {
    if (error) return done(error);
    resolved.set(path, real); // or-here
    done(null, real);
  });
}
