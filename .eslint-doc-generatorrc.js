import { format, resolveConfig } from "prettier";

export default {
  configEmoji: [["strict", "🔒"]],
  ignoreConfig: ["legacy-recommended", "legacy-strict"],
  ruleDocTitleFormat: "prefix-name",
  ruleDocNotices: ["description", "configs", "hasSuggestions"],
  ruleListColumns: ["name", "description", "configsError", "configsWarn", "hasSuggestions"],
  postprocess: async (content, file) => format(content, { ...(await resolveConfig(file)), parser: "markdown" }),
};
