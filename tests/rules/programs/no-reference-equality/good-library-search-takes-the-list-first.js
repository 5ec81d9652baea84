import _ from "lodash";

export function changesData(method) {
  return _.includes(["POST", "PUT"], method) || _.indexOf(["PATCH"], "PATCH") > 0;
}
