// Each framework mounts a component whose set-up calls one hook, and gives the ways to update and to unmount it.
import { transformSync } from "esbuild";
import { compile } from "svelte/compiler";
import { pageWith } from "./page.js";

const { window, container, modules } = pageWith(
  ..."react react-dom react-dom/client vue solid-js solid-js/web lit".split(" "),
  ..."svelte svelte/store svelte/internal/client svelte/internal/flags/legacy svelte/internal/init-operations".split(
    " ",
  ),
);

export { container, window };
export const { react, vue, lit, "solid-js": solid } = modules;
const { svelte } = modules;

export function mountReact(Component) {
  const { flushSync } = modules["react-dom"];
  // An async effect returns a promise, which React fails to call as a clean-up.
  const root = modules["react-dom/client"].createRoot(container(), { onUncaughtError() {} });
  let count = 0;
  const update = () => flushSync(() => root.render(react.createElement(Component, { count: count++ })));
  update();
  return { update, unmount: () => root.unmount() };
}

/** An update changes what the component shows, and then takes it off the page and back, as a router does. */
export function mountVue(optionsFor) {
  const [count, isShown] = [vue.ref(0), vue.ref(true)];
  const component = { ...optionsFor(() => count.value), render: () => vue.h("p", count.value) };
  const app = vue.createApp(() => vue.h(vue.KeepAlive, () => (isShown.value ? vue.h(component) : null)));
  app.mount(container());
  const change = async () => {
    count.value++;
    await vue.nextTick();
  };
  const show = async (shown) => {
    isShown.value = shown;
    await vue.nextTick();
  };
  const update = async () => {
    await change();
    await show(false);
    await show(true);
  };
  return { change, show, update, unmount: () => app.unmount() };
}

/** The scripts can use `given`, and `$count`, which an update changes. */
export function mountSvelte(script, given, moduleScript = "") {
  const source = `<script module>${moduleScript}</script>
    <script>import { count } from "state"; ${script}</script><p>{$count}</p>`;
  const { code } = transformSync(compile(source, { discloseVersion: false }).js.code, { format: "cjs" });
  const count = modules["svelte/store"].writable(0);
  const module = {};
  new Function("module", "require", "given", code)(module, (name) => modules[name] ?? { count }, given);
  const mount = () => {
    const instance = svelte.mount(module.exports.default, { target: container() });
    svelte.flushSync();
    return instance;
  };
  const instance = mount();
  return {
    mountAnother: mount,
    update: () => svelte.flushSync(() => count.update((value) => value + 1)),
    unmount: () => svelte.unmount(instance),
  };
}

function mountSolid(setUp) {
  const [count, setCount] = solid.createSignal(0);
  const unmount = modules["solid-js/web"].render(() => void setUp(count), container());
  return { update: () => setCount(count() + 1), unmount };
}

/** A callback that depends on the component's state. */
const reading = (read, callback) => () => {
  read();
  return callback();
};

/** By the module that exports the hooks. */
export const FRAMEWORKS = {
  react: {
    names: Object.keys(react),
    mount: (name, callback) => mountReact(({ count }) => void react[name](callback, [count])),
  },
  vue: {
    names: Object.keys(vue),
    mount: (name, callback) =>
      mountVue((read) => ({
        setup() {
          if (name === "watch") vue.watch(read, callback, { immediate: true });
          else vue[name](reading(read, callback));
        },
      })),
  },
  svelte: {
    names: [...Object.keys(svelte), "$effect"],
    mount(name, callback) {
      const imports = name.startsWith("$") ? "" : `import { ${name} } from "svelte";`;
      return mountSvelte(`${imports} ${name}(() => { $count; return given(); });`, callback);
    },
  },
  "solid-js": {
    names: Object.keys(solid),
    mount: (name, callback) => mountSolid((read) => solid[name](reading(read, callback))),
  },
};
