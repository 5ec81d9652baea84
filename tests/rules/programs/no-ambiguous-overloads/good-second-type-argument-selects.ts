export interface Reply<Body> { status: number; body: Body }

export interface Http {
  get<Body>(path: string): Promise<Reply<Body>>;
  get<Body, Meta>(path: string): Promise<Reply<Body> & { meta: Meta }>;
}

export const page = (http: Http) => http.get<string[], { next: string }>("/items");
