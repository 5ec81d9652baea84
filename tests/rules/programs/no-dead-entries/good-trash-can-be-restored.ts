interface Mail {
  subject: string;
  deleted: boolean;
}

export class Folder {
  private readonly mails = new Map<string, Mail>();

  deliver(id: string, subject: string): void {
    this.mails.set(id, { subject, deleted: false });
  }

  trash(id: string): void {
    this.mails.get(id)!.deleted = true;
  }

  restore(id: string): void {
    this.mails.get(id)!.deleted = false;
  }

  subjects(): string[] {
    return [...this.mails.values()].filter((mail) => !mail.deleted).map((mail) => mail.subject);
  }
}
