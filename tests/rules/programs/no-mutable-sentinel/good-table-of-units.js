export const Unit = { DAY: { letter: "d" }, WEEK: { letter: "w" } };

export function coarser(range) {
  if (range.unit === Unit.DAY) range.unit = Unit.WEEK;
  else range.unit = Unit.DAY;
}
