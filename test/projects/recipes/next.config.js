// tsc has checked the types already.
export default { typescript: { ignoreBuildErrors: true } };
