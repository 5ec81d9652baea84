export const camelize = (function () {
  const memo = Object.create(null); // expect
  return function (text) {
    if (text in memo) return memo[text];
    return (memo[text] = text.replace(/-(\w)/g, (_, letter) => letter.toUpperCase())); // or-here
  };
})();
