export function tabLoaded(tabId) {
  return new Promise((resolve, reject) => {
    const updated = (id, change) => {
      if (id !== tabId || change.status !== "complete") return;
      chrome.tabs.onUpdated.removeListener(updated); // or-here
      resolve();
    };
    chrome.tabs.onUpdated.addListener(updated); // expect
    setTimeout(reject, 15000, new Error("tab never loaded")); // or-here
  });
}
