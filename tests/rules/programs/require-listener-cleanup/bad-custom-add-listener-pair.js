export class BatteryIcon {
  constructor(device) {
    this.device = device;
    this.repaint = () => { this.stale = true; };
    device.addChargeListener(this.repaint);
    device.addPowerListener(this.repaint); // expect
  }
  destroy() {
    this.device.removeChargeListener(this.repaint);
  }
}
