// preset: recommended
import { Injectable } from "@angular/core";
import type { Observable } from "rxjs";

@Injectable()
export class Indexer {
  count = 0;

  constructor(files: { changes$: Observable<string> }) {
    files.changes$.subscribe(() => this.count++);
  }

  ngOnDestroy(): void {
    this.count = 0;
  }
}
