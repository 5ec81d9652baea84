export interface Listing { keys: string[] }
export interface PagedListing extends Listing { cursor: string }

export interface Bucket {
  list(options: { prefix: string }): Listing;
  list(options: { prefix: string; pageSize: number }): PagedListing;
}

export const next = (bucket: Bucket) => bucket.list({ prefix: "logs/", pageSize: 50 }).cursor;
