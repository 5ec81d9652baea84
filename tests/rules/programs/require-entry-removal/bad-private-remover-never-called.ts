import type { EventEmitter } from "node:events";

export class Dispatch {
  private readonly trips = new Map<string, number>();
  constructor(radio: EventEmitter) {
    radio.on("departed", (trip: string) => this.trips.set(trip, Date.now())); // expect
    radio.on("arrived", (trip: string) => console.log(this.trips.get(trip)));
  }
  private forget(trip: string): void { this.trips.delete(trip); }
}
