// Taps whatever a page connects to the speaker, so that a test hears what an operator would.
(() => {
  const ears = new Map();
  const connect = AudioNode.prototype.connect;
  AudioNode.prototype.connect = function (target, ...rest) {
    if (target instanceof AudioDestinationNode) {
      if (!ears.has(this.context)) {
        ears.set(this.context, new AnalyserNode(this.context, { smoothingTimeConstant: 0 }));
      }
      connect.call(this, ears.get(this.context));
    }
    return connect.call(this, target, ...rest);
  };

  const AUDIBLE_DB = -40;

  window.listen = async (ms) => {
    const pitches = new Set();
    for (const end = performance.now() + ms; performance.now() < end; ) {
      for (const [context, ear] of ears) {
        const levels = new Float32Array(ear.frequencyBinCount);
        ear.getFloatFrequencyData(levels);
        const peak = Math.max(...levels);
        if (context.state === "running" && peak > AUDIBLE_DB) {
          const hz = (levels.indexOf(peak) * context.sampleRate) / ear.fftSize;
          pitches.add(Math.round(hz / 100) * 100);
        }
      }
      await new Promise((wake) => setTimeout(wake, 40));
    }
    return [...pitches];
  };
})();
