import { DELETED_AT } from "./columns.js";

export const restore = (query) => query.patch({ [DELETED_AT]: null });
