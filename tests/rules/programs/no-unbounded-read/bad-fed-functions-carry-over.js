export function lineSplitter(deliver) {
  let rest = "";
  return (chunk) => {
    const lines = (rest + chunk).split("\n");
    rest = lines.pop(); // expect
    lines.forEach(deliver);
  };
}

export function eventStream() {
  let rest = "";
  return new TransformStream({
    transform(text, controller) {
      rest += text; // expect
      const events = rest.split("\n\n");
      rest = events.pop();
      for (const event of events) controller.enqueue(event);
    },
  });
}
