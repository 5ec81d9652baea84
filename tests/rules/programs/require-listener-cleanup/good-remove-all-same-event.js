const { ipcRenderer } = require("electron");

module.exports = {
  data: () => ({ percent: 0 }),
  mounted() {
    ipcRenderer.on("update-progress", (_event, percent) => {
      this.percent = percent;
    });
  },
  beforeDestroy() {
    ipcRenderer.removeAllListeners("update-progress");
  },
};
