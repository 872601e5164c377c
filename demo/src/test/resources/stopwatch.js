// The page's half of Stopwatch.java.
(() => {
  const trigger = Object.assign(document.createElement('button'), { id: 'trigger', textContent: 'Go' });
  trigger.style.cssText = 'position:fixed;top:0;right:20px;z-index:9';
  document.body.append(trigger);

  const nextTask = () =>
    new Promise((resolve) => {
      const channel = new window.MessageChannel();
      channel.port1.onmessage = resolve;
      channel.port2.postMessage(0);
    });
  const pause = () => new Promise((resolve) => window.setTimeout(resolve, 1));
  const busy = () => Object.values(window.Vaadin.Flow.clients).some((client) => client.isActive());

  /** A task queued from an animation frame runs once that frame's style, layout and paint are done. */
  async function painted() {
    await new Promise(requestAnimationFrame);
    await nextTask();
  }

  let inputs = [];
  // Listening from the start, to come before a pop-up that keeps its keys to itself.
  let started = () => {};
  for (const type of ['click', 'keydown']) window.addEventListener(type, (event) => started(event), true);

  Object.assign(window, {
    async arm(action, awaitsServer, type = 'click') {
      for (let frame = 0; frame < 5; frame++) await painted();
      window.measured = new Promise((resolve) => {
        const clicked = async ({ timeStamp }) => {
          const start = performance.now();
          let script = 0;
          window.addEventListener('click', () => (script = performance.now() - start), { once: true });
          action();
          if (awaitsServer) while (busy()) await pause();
          await painted();
          const total = performance.now() - timeStamp;
          while (busy()) await pause();
          resolve([total, script]);
        };
        started = (event) => {
          if (event.type !== type) return;
          started = () => {};
          clicked(event);
        };
      });
    },
    showNative(count) {
      inputs = [];
      const chunks = Array.from({ length: count / 100 }, (_, index) => {
        const chunk = document.createElement('div');
        chunk.style.cssText = 'content-visibility:auto;contain-intrinsic-block-size:auto 2400px';
        for (let row = 0; row < 100; row++) {
          const label = chunk.appendChild(document.createElement('label'));
          label.style.display = 'block';
          inputs.push(Object.assign(document.createElement('input'), { type: 'checkbox' }));
          label.append(inputs.at(-1), `Item ${index * 100 + row}`);
        }
        return chunk;
      });
      document.getElementById('stage').append(...chunks);
    },
    tickNative: (checked) => inputs.forEach((input) => (input.checked = checked)),
    filter(text) {
      const input = document.querySelector('fw-checklist > [slot=filter]');
      input.value = text;
      input.dispatchEvent(new window.Event('input'));
    },
  });
})();
