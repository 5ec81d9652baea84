export { hookRunning } from "./components/hooks.js";
export { componentAround, runnerOf } from "./components/membership.js";
export { firstReleaseIn } from "./components/objects.js";
export { isSingle } from "./components/singles.js";
export {
  closingAt,
  custodyOf,
  isInputsOfHook,
  isLocalTo,
  passingTo,
  releasingCallWith,
  uncalledCloserAt,
} from "./handles.js";
export { isEndedWithin } from "./holder-ends.js";
export { isBorrowed, listenersOn, outlivesCall } from "./holders.js";
export { leaksOf, type LeakOptions } from "./leaks.js";
export { acquisitionOfListener, isMeantToStay, isPassedOn, racingListeners, retriedListens } from "./listeners.js";
export type * from "./model.js";
export { isRunBy, livePoint, runsAny } from "./releases.js";
export { guardsAround, loopAround } from "./repetition.js";
export { raceAround } from "./work/promises.js";
