function Mixer() {
  this._voices = [];
}

Mixer.prototype.play = function (voice) {
  this._voices.push(voice);
};

Mixer.prototype.reap = function () {
  var voices = this._voices;
  for (var i = 0, n = voices.length; i < n; i++) {
    if (voices[i].ended) {
      voices.splice(i--, 1);
      n--;
    }
  }
};

module.exports = Mixer;
