export const repeat = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");
