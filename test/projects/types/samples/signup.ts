import * as f from 'formtrip';

export const signup = f.schema({
  email: f.email({ notEmpty: true }),
  age: f.int({ min: 18, notEmpty: true }),
  plan: f.oneOf(['free', 'pro'], { notEmpty: true }),
  news: f.bool(),
  pets: f.forEach(f.schema({ name: f.string({ min: 1 }) })),
});
