interface Spark {
  life: number;
  dead: boolean;
}

export class Fountain {
  private sparks: Spark[] = []; // or-here

  emit(): void {
    this.sparks.push({ life: 60, dead: false }); // or-here
  }

  step(): void {
    this.sparks.forEach((spark) => {
      if (--spark.life <= 0) spark.dead = true; // expect
    });
    this.sparks.filter((spark) => !spark.dead); // or-here
  }
}
