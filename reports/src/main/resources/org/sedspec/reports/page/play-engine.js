// Runs the reference in a worker, so that no script can freeze the page.
const playEngine = (() => {
  // The engine stops a run itself, between two commands. This is for one command that never ends.
  const PATIENCE_MS = 8000;
  // A newer request waits this long for the worker, which is cheaper than starting another.
  const GRACE_MS = 300;
  let source, worker, running, waiting, timer;

  function noAnswer(why) {
    return { stopped: why, output: "", errors: "", files: [], steps: [], findings: [] };
  }

  function finish(answer) {
    clearTimeout(timer);
    const [finished, next] = [running, waiting];
    running = waiting = undefined;
    if (next) start(next);
    else finished?.done(answer);
  }

  function abandon(why) {
    worker?.terminate();
    worker = undefined;
    finish(noAnswer(why));
  }

  function start(job) {
    // A page opened from a disk may not load a worker from a file.
    source ??= URL.createObjectURL(new Blob([document.getElementById("engine").textContent, "\nmain([]);"]));
    worker ??= Object.assign(new Worker(source), {
      onmessage: (event) => finish(event.data),
      onerror: (event) => {
        event.preventDefault();
        abandon("it needed more than the browser can give");
      },
    });
    running = job;
    timer = setTimeout(abandon, PATIENCE_MS, "it ran for too long");
    worker.postMessage({ ...job.request, version: document.getElementById("engine").dataset.version });
  }

  /** Calls done with the answer, unless another request has come in the meantime. */
  function run(request, done) {
    if (!running) return start({ request, done });
    if (!waiting) {
      clearTimeout(timer);
      timer = setTimeout(abandon, GRACE_MS, "");
    }
    waiting = { request, done };
  }

  return { run, noAnswer };
})();
