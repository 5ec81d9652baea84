var compiled = {}; // expect

function compile(source) {
  return source.split(/\{\{|\}\}/);
}

exports.render = function (source, data) {
  var parts = compiled[source] || (compiled[source] = compile(source)); // or-here
  return parts
    .map(function (part, i) {
      return i % 2 ? data[part] : part;
    })
    .join("");
};
