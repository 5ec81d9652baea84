"use strict";

exports.bufferUpload = function (upload, callback) {
  var buffers = [];
  upload.on("data", buffers.push.bind(buffers)); // expect
  upload.on("error", callback);
  upload.on("end", function () {
    callback(null, Buffer.concat(buffers));
  });
};
