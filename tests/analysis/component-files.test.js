// Vue's and Svelte's files, through their own parsers.
import { Linter } from "eslint";
import { describe, expect, test } from "vitest";
import watertight from "../../src/index.ts";
import { parserConfigs } from "../../src/survey/linter/parsers.ts";
import { found, LEAK_RULES, markedIn } from "./marked-lines.js";

const lint = (name, text, config = LEAK_RULES) => new Linter().verify(text, [...parserConfigs(), config], name);

const VUE = {
  "options that forget a teardown": `<script>
    export default {
      mounted() {
        window.addEventListener("resize", this.fit); // listener
        this.timer = setInterval(this.fit, 5000); // timer
      },
      methods: { fit() {} },
    };
    </script>`,
  "options that tear down": `<script>
    export default {
      mounted() { window.addEventListener("resize", this.fit); this.timer = setInterval(this.fit, 5000); },
      beforeUnmount() { window.removeEventListener("resize", this.fit); clearInterval(this.timer); },
      methods: { fit() {} },
    };
    </script>`,
  "options in defineComponent, with a bus": `<script lang="ts">
    import { bus } from "./bus";
    export default defineComponent({
      created() {
        bus.$on("saved", this.reload); // listener
        bus.$on("closed", this.reload);
      },
      beforeDestroy() { bus.$off("closed", this.reload); },
      methods: { reload(): void {} },
    });
    </script>`,
  "a watcher among the options": `<script>
    export default {
      watch: {
        speed(value) {
          this.timer = setInterval(this.step, value); // timer
        },
      },
      unmounted() { clearInterval(this.timer); },
    };
    </script>`,
  "a setup option": `<script>
    export default {
      setup() {
        setInterval(poll, 5000); // timer
        onMounted(() => {});
      },
    };
    </script>`,
  "a setup option that calls no hook": `<script>
    export default {
      setup() {
        setInterval(poll, 5000); // timer
      },
    };
    </script>`,
  "the top level of a plain script": `<script>
    setInterval(poll, 5000);
    window.addEventListener("resize", () => {});
    export default { mounted() {} };
    </script>`,
  "the top level of a set-up script": `<script setup lang="ts">
    import { store } from "./store";
    setInterval(poll, 5000); // timer
    window.addEventListener("resize", () => {}); // listener
    store.subscribe((state: State) => show(state)); // subscription
    const socket = new WebSocket(address); // resource
    socket.onmessage = () => {};
    </script>`,
  "a set-up script that tears down": `<script setup>
    const fit = () => {};
    const timer = setInterval(fit, 5000);
    window.addEventListener("resize", fit);
    onUnmounted(() => { clearInterval(timer); window.removeEventListener("resize", fit); });
    </script>`,
  "a clean-up returned to onMounted": `<script setup>
    onMounted(() => {
      const timer = setInterval(poll, 5000); // timer
      return () => clearInterval(timer);
    });
    </script>`,
  "a watcher after a top-level wait, which the compiler ties to the component": `<script setup>
    await load();
    watch(source, () => {});
    </script>`,
  "a handler that only the template calls": `<template><button @click="play" /></template>
    <script setup>
    let timer;
    function play() {
      timer = setInterval(step, 5000); // timer
    }
    onUnmounted(() => clearInterval(timer));
    </script>`,
  "both scripts": `<script>
    setInterval(poll, 5000);
    </script>
    <script setup>
    setInterval(poll, 5000); // timer
    </script>`,
  "both scripts, the set-up one first": `<script setup>
    setInterval(poll, 5000); // timer
    </script>
    <script>
    setInterval(poll, 5000);
    </script>`,
  "a generic set-up script": `<script lang="ts" generic="T extends Map<string, number>" setup>
    setInterval(poll, 5000); // timer
    </script>`,
  "a set-up script that is commented out": `<!-- <script setup> -->
    <script>
    setInterval(poll, 5000);
    </script>`,
  "no script": "<template><p /></template>",
};

const SVELTE = {
  "the top level of an instance script": `<script lang="ts">
    import { store } from "./store";
    setInterval(poll, 5000); // timer
    window.addEventListener("resize", () => {}); // listener
    store.subscribe((state: State) => show(state)); // subscription
    </script>`,
  "an instance script that tears down": `<script>
    import { onDestroy } from "svelte";
    import { store } from "./store";
    const timer = setInterval(poll, 5000);
    const unsubscribe = store.subscribe(() => {});
    onDestroy(unsubscribe);
    onDestroy(() => clearInterval(timer));
    </script>`,
  "clean-ups returned to onMount": `<script>
    import { onMount } from "svelte";
    onMount(() => { const timer = setInterval(poll, 5000); return () => clearInterval(timer); });
    onMount(async () => {
      const timer = setInterval(poll, 5000); // timer
      return () => clearInterval(timer);
    });
    </script>`,
  effects: `<script>
    let { delay } = $props();
    $effect(() => { const timer = setInterval(poll, delay); return () => clearInterval(timer); });
    $effect.pre(() => {
      setInterval(poll, delay); // timer
    });
    </script>`,
  "a reactive statement": `<script>
    import { onDestroy } from "svelte";
    export let delay;
    let timer;
    $: timer = setInterval(poll, delay); // timer
    onDestroy(() => clearInterval(timer));
    </script>`,
  "a reactive statement that clears first": `<script>
    import { onDestroy } from "svelte";
    export let delay;
    let timer;
    $: { clearInterval(timer); timer = setInterval(poll, delay); }
    onDestroy(() => clearInterval(timer));
    </script>`,
  "a handler in the markup": `<script>
    import { onDestroy } from "svelte";
    let timer;
    function play() {
      timer = setInterval(step, 5000); // timer
    }
    onDestroy(() => clearInterval(timer));
    </script>
    <button onclick={play}>Play</button>`,
  "both scripts": `<script module>
    setInterval(poll, 5000);
    </script>
    <script>
    setInterval(poll, 5000); // timer
    </script>`,
  "a module script in the older spelling": `<script context="module">
    setInterval(poll, 5000);
    window.addEventListener("resize", () => {});
    </script>`,
  "no script": "<p>Hello</p>",
};

describe.each([
  ["Panel.vue", VUE],
  ["Panel.svelte", SVELTE],
])("%s", (name, texts) => {
  test.each(Object.entries(texts))("%s", (_, text) => {
    expect(found(lint(name, text))).toEqual(markedIn(text));
  });
});

test.each([
  ["Panel.vue", "<script setup>", ["`onUnmounted`"]],
  ["Panel.svelte", "<script>", ["`onDestroy`"]],
  ["App.vue", "<script setup>", []],
  ["TheClock.vue", "<script setup>", []],
  ["App.svelte", "<script>", []],
])("an interval at the top of %s is to be cleared in: %s %j", (name, tag, hooks) => {
  const messages = lint(name, `${tag}setInterval(poll, 5000);</script>`).map(({ message }) => message);
  expect(messages).toEqual(hooks.map((hook) => expect.stringContaining(hook)));
});

test.each([
  ["Panel.vue", "<script>", "<script setup>"],
  ["Panel.svelte", "<script module>", "<script>"],
])("a cache in %s lasts as long as the program only in the module's script", (name, moduleTag, instanceTag) => {
  const cache = `const known = new Map();
    function priceOf(item) { if (!known.has(item.sku)) known.set(item.sku, compute(item)); return known.get(item.sku); }
    window.addEventListener("message", (event) => priceOf(event.data), { signal });`;
  const config = { plugins: { watertight }, rules: { "watertight/no-unbounded-cache": "error" } };
  const count = (tag) => lint(name, `${tag}${cache}</script>`, config).length;
  expect([count(moduleTag), count(instanceTag)]).toEqual([1, 0]);
});

// These declare variables with no declaration statement around them.
test.each([
  ["Panel.svelte", "{#if shown}{@const socket = new WebSocket(url)}{@const size = sizeOf(socket)}{size}{/if}"],
  ["Panel.svelte", "{#each rows as { id = open() }}{#await load(id) then value}{value.close()}{/await}{/each}"],
  ["Panel.svelte", "{#snippet row(timer = setInterval(poll, 5000))}{@const none = null}{timer}{/snippet}"],
])("no rule throws on the markup of %s: %s", (name, markup) => {
  const text = `<script>export let shown; const stop = () => shown.close();</script>${markup}`;
  expect(lint(name, text, ...watertight.configs.strict).filter(({ fatal }) => fatal)).toEqual([]);
});
