import _ from "lodash";

export function changesData(method) {
  return _.includes(["POST", "PUT"], method) || _.indexOf(["PATCH"], "PATCH") > 0;
}

export const isRedirect = (reply) => _.includes([301, 302], Number(reply.status));
