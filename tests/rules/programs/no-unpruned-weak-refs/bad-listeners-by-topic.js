const topics = new Map(); // or-here

export function listen(topic, receiver) {
  if (!topics.has(topic)) topics.set(topic, []); // or-here
  topics.get(topic).push(new WeakRef(receiver)); // expect
}

export function announce(topic, message) {
  topics.get(topic)?.forEach((ref) => ref.deref()?.receive(message));
}
