import { expect, test } from "vitest";
import { membershipOf } from "../../../src/analysis/obligations/components/membership.ts";
import { callsNamed, textOf } from "../../../src/analysis/syntax/index.ts";
import { ask } from "./ask.js";

/** Asks about the membership of the call of `here`. */
const about = (text, question) =>
  ask(text, (file) => question(membershipOf(file, callsNamed(file, ["here"])[0]), file));
const componentOf = (text) => about(text, (membership) => membership?.component);

test.each([
  ["function Panel() { useEffect(() => { here(); }, []); }", "mounted", "a clean-up that the effect returns"],
  ["function Panel() { useEffect(() => { here(); return () => {}; }); }", "mounted", "the clean-up of `useEffect`"],
  ["function usePanel() { onMounted(() => { here(); }); }", "mounted", "`onUnmounted`"],
  ["function usePanel() { here(); onBeforeUnmount(() => {}); }", "mounted", "`onBeforeUnmount`"],
  ["import { onMount } from 'svelte'; onMount(() => { here(); });", "mounted", "`onDestroy`"],
  ["import { onMount } from 'solid-js'; function Panel() { onMount(() => { here(); }); }", "mounted", "`onCleanup`"],
  ["export default { mounted() { here(); } };", "mounted", "`beforeUnmount`"],
  ["export default { activated() { here(); } };", "mounted", "`deactivated`"],
  ["class A { componentDidMount() { here(); } }", "mounted", "`componentWillUnmount`"],
  ["import { Component } from '@angular/core'; @Component({}) class A { a = here(); }", "mounted", "`ngOnDestroy`"],
  ["class A extends LitElement { firstUpdated() { here(); } }", "mounted", "`disconnectedCallback`"],
  ["class A { onModuleInit() { here(); } onModuleDestroy() {} }", "mounted", "`onModuleDestroy`"],
  ["class A { constructor() { here(); } destroy() {} }", "disposable", "`destroy`"],
  ["function A() { this.a = here(); } A.prototype.dispose = function () {};", "disposable", "`dispose`"],
  ["function make() { here(); return { dispose() {} }; }", "disposable", "`dispose`"],
  ["function make() { here(); return () => socket.close(); }", "disposable", "the returned clean-up"],
  ["class A { bindKeys() { here(); } unbindKeys() {} }", "disposable", "`unbindKeys`"],
  ["class A { start() { here(); } stop() { socket.close(); } }", "disposable", "`stop`"],
  ["class A { start() { here(); } stop() {} }", "commanded", "`stop`"],
])("%s is %s, and ends by %s", (text, kind, teardownName) => {
  expect(componentOf(text)).toMatchObject({ kind, teardownName });
});

test.each([
  "here();",
  "export function f() { here(); }",
  "class A { constructor() { here(); } }",
  "class A { mounted() { here(); } }",
  "class A { onModuleInit() { here(); } }",
  "class A { static a = here(); dispose() {} }",
  "export function f() { here(); } function usePanel() { onMounted(() => f()); }",
])("%s is in no component", (text) => {
  expect(componentOf(text)).toBeUndefined();
});

test.each([
  ["ngOnInit() { here(); }", true, ["here()"]],
  ["ngOnInit() { this.#f(); } #f() { here(); }", true, ["here()", "this.#f()"]],
  ["ngOnInit() { job.then(() => here()); }", true, ["here()", "() => here()"]],
  ["ngOnInit() { bus.on('change', () => here()); }", false, ["here()", "() => here()"]],
  ["ngOnInit() {} refresh() { here(); }", false, ["here()"]],
])("with %s, at the start: %s, by way of %j", (members, isAtStart, route) => {
  const found = about(`class A { ${members} }`, (membership, file) => [
    membership.start !== undefined,
    membership.route.map((site) => textOf(file, site)),
  ]);
  expect(found).toEqual([isAtStart, route]);
});

test.each([
  ["export class A { a = here(); dispose() {} }", { isSingle: false, resumes: false }],
  ["class A { a = here(); dispose() {} } export const a = new A();", { isSingle: true }],
  ["class A { a = here(); dispose() {} } export const make = () => new A();", { isSingle: false }],
  ["class AppComponent { ngOnInit() { here(); } }", { isSingle: true }],
  ["class SidebarComponent { ngOnInit() { here(); } }", { isSingle: false, isFrame: true }],
  ["class A { connectedCallback() { here(); } }", { resumes: true }],
  ["class A { start() { here(); } stop() {} }", { resumes: true }],
])("%s has %j", (text, expected) => {
  expect(componentOf(text)).toMatchObject(expected);
});
