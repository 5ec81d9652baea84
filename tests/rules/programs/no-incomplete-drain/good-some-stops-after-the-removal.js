export function removeRoute(router, path) {
  return router.stack.some(function (layer, i) {
    if (layer.path !== path) return false;
    router.stack.splice(i, 1);
    return true;
  });
}
