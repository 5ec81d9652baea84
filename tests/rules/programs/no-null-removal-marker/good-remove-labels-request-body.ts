interface Api {
  patch(path: string, body: object): Promise<void>;
}
export async function removeLabels(api: Api, pod: string, names: string[]): Promise<void> {
  const labels: Record<string, null> = {};
  for (const name of names) {
    labels[name] = null;
  }
  await api.patch(`/pods/${pod}`, { metadata: { labels } });
}
