export function attach(hub, settings) {
  hub.on("arrived", (client) => {
    hub.on("changed", (key) => client.send(settings[key])); // expect
  });
  hub.on("ready", () => {
    hub.on("changed", (key) => console.log(key));
  });
}
