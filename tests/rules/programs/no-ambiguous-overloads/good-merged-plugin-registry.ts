export interface Plugin { name: string }
export interface Router extends Plugin { routes: string[] }

export interface Host {
  plugin(name: string): Plugin;
}

export interface Host {
  plugin(name: "router"): Router;
}

export const routes = (host: Host) => host.plugin("router").routes;
