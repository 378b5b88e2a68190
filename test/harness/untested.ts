/** What is untested for another reason than that it takes a probe or a provider. */
export const apartFromProbes = (untested) =>
  untested.filter(({ code }) => !/^needs-(probes|operation|provider)$/.test(code));
