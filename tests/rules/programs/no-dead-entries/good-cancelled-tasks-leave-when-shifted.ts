interface Task {
  run(): void;
  state: "waiting" | "cancelled";
}

const queue: Task[] = [];

export function post(run: () => void): () => void {
  const task: Task = { run, state: "waiting" };
  if (queue.push(task) === 1) setTimeout(work);
  return () => {
    task.state = "cancelled";
  };
}

function work(): void {
  for (let task = queue.shift(); task; task = queue.shift()) {
    if (task.state !== "cancelled") task.run();
  }
}
