import type { Finding } from "../../src/create-rule.js";

export const messages = {
  nullInTable:
    "Storing `{{value}}` leaves the key in `{{collection}}`, which goes on growing and listing it. Delete the entry instead.",
  nullInSlot:
    "`{{value}}` marks this slot of `{{collection}}` as removed, but it also reads as free or never set. Take the element out, or store a placeholder if positions must stay.",
  namedNull:
    "`{{name}}` is just null, so it cannot be told from a value that is free or missing. Make it a symbol or a frozen object.",
  nullAsState:
    "`{{test}}` reads null in `{{field}}` as a state, which cannot be told from a value that was never set. Store a placeholder, or keep the state in a field of its own.",
  sideTable:
    "`{{table}}` records which nulls in `{{collection}}` were meant, so null has two meanings that must be kept in step. Store a placeholder instead.",
};

export type NullFinding = Finding<keyof typeof messages>;
