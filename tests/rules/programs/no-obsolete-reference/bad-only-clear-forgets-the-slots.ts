interface Contact {
  a: object;
  b: object;
}

export class ContactList {
  private data: (Contact | null)[] = [];
  private length = 0;

  push(contact: Contact): void {
    this.data[this.length++] = contact;
  }

  pop(): Contact | null {
    if (this.length === 0) return null;
    const last = this.data[--this.length];
    this.data[this.length] = null;
    return last;
  }

  clear(): void { // or-here
    this.length = 0; // expect
  }
}
