import type { SocketType } from "node:dgram";

export function isUsual(platform: NodeJS.Platform, type: SocketType, letters: Iterable<string>): boolean {
  return platform == "linux" && type == "udp4" && letters == "abc";
}
