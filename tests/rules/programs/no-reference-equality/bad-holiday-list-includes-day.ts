export class Calendar {
  private readonly holidays: Date[];
  constructor(isoDays: string[]) {
    this.holidays = isoDays.map((day) => new Date(day));
  }
  isWorkingDay(day: Date): boolean {
    if (day.getUTCDay() % 6 === 0) return false;
    return !this.holidays.includes(day); // expect
  }
}
