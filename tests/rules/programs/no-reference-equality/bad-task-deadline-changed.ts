interface Task { title: string; dueAt: Date }

export function changedFields(saved: Task, form: { title: string; due: string }): string[] {
  const edited: Task = { title: form.title, dueAt: new Date(form.due) };
  const fields: string[] = [];
  if (saved.title !== edited.title) fields.push("title");
  if (saved.dueAt !== edited.dueAt) fields.push("dueAt"); // expect
  return fields;
}
