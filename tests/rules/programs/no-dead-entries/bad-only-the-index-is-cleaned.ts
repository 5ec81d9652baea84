interface Annotation {
  id: string;
  range: Range;
  isDeleted: boolean;
}

export class Annotations {
  private readonly ordered: Annotation[] = []; // or-here
  private readonly selectedIds = new Set<string>();

  add(id: string, range: Range): void {
    this.ordered.push({ id, range, isDeleted: false }); // or-here
    this.selectedIds.add(id);
  }

  deleteSelected(): void {
    for (const annotation of this.ordered) {
      if (this.selectedIds.delete(annotation.id)) annotation.isDeleted = true; // expect
    }
  }

  ranges(): Range[] {
    return this.ordered.flatMap((annotation) => (annotation.isDeleted ? [] : [annotation.range]));
  }
}
