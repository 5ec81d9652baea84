var cache = Object.create(null);
var entries = 0;

exports.splitPath = function (path) {
  var parts = cache[path];
  if (parts) return parts;
  if (++entries > 512) {
    cache = Object.create(null);
    entries = 1;
  }
  return (cache[path] = path.split("."));
};
