// The public API, for review: `npm run api` writes it, and CI compares it. It is not compiled.

declare module 'formtrip' {
  export {
    FORM_ERROR,
    Invalid,
    Markup,
    accepted,
    all,
    any,
    bigint,
    bool,
    byteString,
    check,
    cidr,
    confirmType,
    constant,
    constraints,
    creditCardExpires,
    creditCardSecurityCode,
    creditCardValidator,
    dateConverter,
    dateParts,
    dateTimeConverter,
    dateValidator,
    decimal,
    decodeForm,
    defineValidator,
    dictConverter,
    email,
    empty,
    encodeForm,
    fieldsMatch,
    file,
    fileUploadKeeper,
    firstOf,
    forEach,
    fromStandard,
    indexListConverter,
    int,
    ipAddress,
    lazy,
    macAddress,
    maxLength,
    minLength,
    nestedVariables,
    notEmpty,
    number,
    oneOf,
    optional,
    pipe,
    plainText,
    record,
    regex,
    requireIfMatching,
    requireIfMissing,
    requireIfPresent,
    schema,
    set,
    simpleFormValidator,
    string,
    stringBool,
    stripField,
    taggedUnion,
    timeConverter,
    toJson,
    toJsonSchema,
    tuple,
    type Annotations,
    type Around,
    type Aside,
    type ByteStringOptions,
    type CheckOptions,
    type CidrOptions,
    type CommonOptions,
    type Configurable,
    type ConfirmTypeOptions,
    type Constraints,
    type Context,
    type Control,
    type Converter,
    type CreditCardExpiresOptions,
    type CreditCardSecurityCodeOptions,
    type CreditCardValidatorOptions,
    type DateConverterOptions,
    type DateParts,
    type DatePartsOptions,
    type DateTimeConverterOptions,
    type DateValidatorOptions,
    type DecimalOptions,
    type Definition,
    type DictConverterOptions,
    type Errors,
    type ExactOptions,
    type Failure,
    type FieldOptions,
    type Fields,
    type FieldsMatchOptions,
    type FileOptions,
    type ForEachOptions,
    type Foreign,
    type FormValidator,
    type Infer,
    type InferInput,
    type IpAddressOptions,
    type Issue,
    type JsonSchema,
    type JsonSchemaOptions,
    type KeptUpload,
    type KnownState,
    type Limits,
    type ListOf,
    type Locale,
    type MacAddressOptions,
    type MayBeAbsent,
    type Message,
    type Messages,
    type NestedVariablesOptions,
    type NumberOptions,
    type OneOf,
    type OneOfOptions,
    type OneOrMany,
    type PartialField,
    type Path,
    type PipeValue,
    type Reads,
    type RecordOf,
    type RecordOptions,
    type RegexOptions,
    type RequireIfMatchingOptions,
    type RequireIfOptions,
    type Result,
    type Schema,
    type SchemaOptions,
    type SelfDescribing,
    type SetOptions,
    type SimpleFormValidatorOptions,
    type State,
    type StringBoolOptions,
    type StringOptions,
    type TaggedUnionOptions,
    type Takes,
    type Time,
    type TimeConverterOptions,
    type TranslatedLocale,
    type TupleOf,
    type TypedOptions,
    type Unchanged,
    type UnionOf,
    type UrlOptions,
    type UuidOptions,
    type Validator,
    type ValidatorKind,
    type ValidatorOf,
    type WithOptions,
    type Wording,
    type WrapperOptions,
    url,
    uuid,
    withJsonSchema,
    wrapper,
  };
}

declare module 'formtrip/national' {
  export {
    country,
    countryChoices,
    language,
    languageChoices,
    phoneNumber,
    postalCode,
    postalCodeInCountry,
    type CodeListOptions,
    type CountryOptions,
    type LanguageOptions,
    type PhoneNumberOptions,
    type UsStateOptions,
    usState,
    usStateChoices,
  };
}

declare module 'formtrip/compile' {
  export { compile };
}

declare module 'formtrip/rules' {
  export {
    ValidationContext,
    adapter,
    and,
    base64,
    checker,
    compare,
    email,
    fromRules,
    ignore,
    iterator,
    length,
    missing,
    modelValidator,
    must,
    notNull,
    oneOf,
    or,
    predicate,
    range,
    regex,
    relativeDate,
    relativeDateTime,
    relativeTimestamp,
    required,
    scientific,
    slug,
    tryUpdateModel,
    type BuiltInRule,
    type Checker,
    type ModelValidator,
    type Nullable,
    type Provider,
    type Rule,
    type RuleContext,
    type RuleFunction,
    type UpdateOptions,
    type ValidateOptions,
    urlSafeBase64,
  };
}

declare module 'formtrip/htmlfill' {
  export {
    FillingParser,
    Markup,
    defaultFormatter,
    escapeFormatter,
    escapenlFormatter,
    fillStream,
    ignoreFormatter,
    noneFormatter,
    parseSchema,
    prepare,
    rename,
    render,
    type ErrorFormatter,
    type FillDefaults,
    type FillErrors,
    type FillLimits,
    type FillOptions,
    type ParseSchemaOptions,
    type PreparedPage,
    type SeenControl,
  };
}

declare module 'formtrip/i18n' {
  export {
    createLocale,
    loadLocale,
    negotiateLocale,
    parseLocale,
    type LoadOptions,
    type LocaleOptions,
    type TranslatedLocale,
    type Translations,
  };
}

declare module 'formtrip/browser' {
  export { enhance, type EnhanceOptions, type Enhancement };
}

declare module 'formtrip/forms' {
  export {
    bootstrap,
    formView,
    govuk,
    plain,
    type ChoiceHtml,
    type ChoiceView,
    type FieldHtml,
    type FieldParts,
    type FieldView,
    type FieldViews,
    type FieldsetHtml,
    type FormView,
    type FormViewOptions,
    type PageHtml,
    type Theme,
    type ThemePart,
  };
}

declare module 'formtrip/server' {
  export {
    RequestError,
    domainExists,
    formHandler,
    formRoute,
    formTokens,
    keepUploads,
    plainSubmission,
    readSubmission,
    signedString,
    type Accepted,
    type FormPage,
    type FormRouteOptions,
    type FormTokens,
    type FormTokensOptions,
    type HandlerOptions,
    type InvalidSubmission,
    type IssuedTokens,
    type NetworkOptions,
    type PlainSubmission,
    type Rejected,
    type RequestLimits,
    type SignedStringOptions,
    type Step,
    type Submission,
    type SubmissionOptions,
    type UrlExistsOptions,
    type ValidSubmission,
    urlExists,
  };
}

declare module 'formtrip/widgets' {
  export {
    Markup,
    TemplateError,
    preprocessWith,
    tag,
    templateHelpers,
    type Attributes,
    type Choices,
    type Content,
    type CustomWidget,
    type Dialect,
    type FactoryOptions,
    type Field,
    type FieldWidgets,
    type FormWidgets,
    type FormatProvider,
    type PreprocessOptions,
    type TemplateLoader,
    type TemplateTag,
    type WidgetErrors,
    type WidgetOptions,
    type Widgets,
    widget,
  };
}

declare module 'formtrip/widgets/files' {
  export { inlineFrom };
}

declare module 'formtrip/widgets/nunjucks' {
  export { install, preprocess, type NunjucksOptions };
}

declare module 'formtrip/widgets/ejs' {
  export { install, preprocess, type EjsOptions };
}

declare module 'formtrip/widgets/eta' {
  export { install, preprocess, type EtaOptions };
}

declare module 'formtrip/widgets/handlebars' {
  export { install, preprocess };
}

declare module 'formtrip/widgets/liquidjs' {
  export { install, preprocess, type LiquidOptions };
}

declare module 'formtrip/express' {
  export { formHandler, formRoute, issueTokens };
}

declare module 'formtrip/fastify' {
  export { formHandler, formRoute, issueTokens, type FormRoute };
}

declare module 'formtrip/hono' {
  export { formHandler, formRoute, issueTokens };
}

declare module 'formtrip/locales/*' {
  export { default };
}

declare const accepted: <const O extends FieldOptions = None>(
  options?: ExactOptions<O, FieldOptions>,
) => ValidatorOf<
  'accepted',
  WithOptions<
    {
      notEmpty: true;
    },
    O
  >
>;

declare interface Accepted<Value, Reply> extends ValidSubmission<Value> {
  readonly reject: <Sent extends Errors>(errors: Sent & WellSpelt<Sent, Value>) => Promise<Reply>;
}

declare function adapter<Value, Converted, Model = unknown>(
  convert: (value: NonNullable<Value>) => Awaitable<Converted>,
  rules: Rules<Converted, Model>,
  options?: RuleOptions,
): BuiltInRule<Nullable<Value>, Model>;

declare function adapter<V extends Validator, Model = unknown>(
  convert: V,
  rules: Rules<Infer<V>, Model>,
  options?: RuleOptions,
): BuiltInRule<unknown, Model>;

declare type AddedAttributes = Readonly<Record<string, string | number | boolean | null | undefined>>;

declare type After<Before, Filled, Step extends Validator> = Step extends {
  '~infer'?: {
    value: Unchanged<infer Needs>;
    empty: infer Empty;
    given: Aside<infer Given>;
  };
}
  ? unknown extends Given
    ? Infer<Step>
    : | (unknown extends Before ? Needs : NonNullable<Before>)
      | (MayBeEmpty<Before, Filled> extends true ? OnEmpty<Before, Empty, Given> : never)
      | Fallbacks<Given>
  : Infer<Step>;

declare type AfterLetter<Text> = Text extends `${infer First}${infer Rest}`
  ? First extends '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9'
    ? never
    : Rest
  : never;

declare const all: <const Steps extends readonly V[]>(
  ...steps: Steps & Fitting<Reverse<Steps>>
) => ValidatorOf<Around<PipeValue<Reverse<Steps>>, Reverse<Steps>[0]>>;

declare const ALL_UNITS: readonly ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'];

declare type Alone<Name extends PropertyKey, Value> = Unnamed<{
  [Key in Name]: Value;
}>;

declare const and: <Value, Model = unknown>(
  ...rules: RulesThenOptions<Value, Model>
) => BuiltInRule<Value, Model>;

declare interface Annotations {
  readonly label?: Wording | undefined;
  readonly hint?: Wording | undefined;
  readonly control?: Control | undefined;
  readonly attributes?: Readonly<Record<string, string | number | boolean | undefined>> | undefined;
  readonly meta?:
    | (Readonly<JsonSchema> & {
        readonly id?: string | undefined;
      })
    | undefined;
}

declare type Answer =
  | string
  | {
      readonly [field: string]: FieldAnswer;
    }
  | null
  | void;

declare type Answer = boolean | void | null | Message | Failure | BuiltInRule<never, never> | Validator;

declare const any: <const Choices extends readonly Validator[]>(
  ...choices: Choices
) => ValidatorOf<Around<Infer<Choices[number]>, Choices[number]>>;

declare interface AnyList {
  readonly value: ByOption<'useSet', Set<unknown>, unknown[]>;
  readonly empty: never;
  readonly form: unknown[];
  readonly options: f.SetOptions;
  readonly loose: ByOption<'useSet', Set<unknown> | unknown[], unknown[]>;
  readonly strict: this['loose'];
  readonly omissibleIn: 'loose';
}

declare type AnyMap = ReadonlyMap<string, unknown>;

declare type AnyProvider =
  | keyof Provided
  | Provider
  | readonly [AnyProvider]
  | {
      readonly [name: string]: AnyProvider;
    };

declare type AnyRequest = Request | IncomingMessage;

declare type AnyRule =
  | BuiltInRule<never, never>
  | Validator
  | {
      rule(value: unknown, context: RuleContext<Record<string, unknown>>): Awaitable<Answer>;
    }['rule'];

declare type AreBranches<B> = AreValidators<B, FormtripSchema, Branches[string]>;

declare type AreValidators<F, Sign = FormtripValidator, Whole = Validator> = OnceKnown<
  string extends keyof F ? ByName<Whole> : ByName<Sign>,
  ByName<Whole>
>;

declare type Args<Params> = [request: Request<Params>, response: Response];

declare type Args<Route extends RouteGenericInterface> = [
  request: FastifyRequest<Route>,
  reply: FastifyReply,
];

declare interface Around<Value, Inner> {
  readonly value: Exclude<Value, null>;
  readonly empty: null extends Value ? null : never;
  readonly form: InferForm<Inner>;
  readonly options: FieldOptions;
  readonly loose: InputOf<Inner, 'loose'>;
  readonly strict: InputOf<Inner, 'strict'>;
  readonly omissibleIn: InputsOf<Inner>['omissibleIn'];
}

declare interface Aside<Carried> {
  readonly '~aside'?: never;
}

declare type Attributes = Readonly<Record<string, unknown>>;

declare type Awaitable<T> = T | PromiseLike<T>;

declare type BareRule<Value = unknown> = BuiltInRule<Value> & ((options?: RuleOptions) => BuiltInRule<Value>);

declare const base64: BareRule<Text>;

declare type Beneath<Value> = Value extends Leaf
  ? never
  : Value extends readonly (infer Item)[]
    ? readonly [FieldProvider<Item>]
    : Value extends object
      ? FieldProviders<Value>
      : never;

declare type Beneath<Value, Key> = Value extends unknown ? Value[Key & keyof Value] : never;

declare const bigint: <const O extends NumberOptions<bigint | number> = None>(
  options?: ExactOptions<O, NumberOptions<bigint | number>>,
) => ValidatorOf<'bigint', TypedOptions<O>>;

declare const bool: <const O extends FieldOptions = None>(
  options?: ExactOptions<O, FieldOptions>,
) => ValidatorOf<'bool', TypedOptions<O>>;

declare const bootstrap: Theme;

declare interface Bound<Value, Options, Form> extends Converter<
  Unchanged<Value>,
  Value,
  Options,
  null,
  Form
> {
  readonly passes: Value;
}

declare type Bound<T> = T | ((state: State) => Nullable<T>) | undefined;

declare type Branches = Readonly<
  Record<
    string,
    Validator & {
      readonly fields: Fields;
    }
  >
>;

declare const BRAND: unique symbol;

declare interface BuiltInRule<Value = unknown, Model = unknown> {
  readonly '~rule': (value: Value, model: Model) => void;
}

declare interface BuiltIns {
  string: FreeText<string, f.StringOptions>;
  byteString: FreeText<Uint8Array, f.ByteStringOptions>;
  regex: Formatted<f.RegexOptions>;
  plainText: Formatted<f.FieldOptions>;
  email: Formatted<f.FieldOptions>;
  url: Formatted<f.UrlOptions>;
  ipAddress: Formatted<f.IpAddressOptions>;
  cidr: Formatted<f.CidrOptions>;
  macAddress: Formatted<f.MacAddressOptions>;
  uuid: Formatted<f.UuidOptions>;
  country: Formatted<national.CountryOptions>;
  language: Formatted<national.LanguageOptions>;
  usState: Formatted<national.UsStateOptions>;
  phoneNumber: Formatted<national.PhoneNumberOptions>;
  postalCode: Formatted<f.FieldOptions>;
  int: Single<number, f.NumberOptions, number>;
  number: Single<number, f.NumberOptions, number>;
  decimal: Single<string, f.DecimalOptions, string, number>;
  bigint: Single<bigint, f.NumberOptions<bigint | number>, string | bigint, number>;
  bool: Checkbox<boolean, boolean>;
  accepted: Checkbox<true, never>;
  stringBool: Single<boolean, f.StringBoolOptions, boolean>;
  set: AnyList;
  dateConverter: Single<Date, f.DateConverterOptions, string, Date>;
  dateTimeConverter: Single<Date, f.DateTimeConverterOptions, string, Date>;
  timeConverter: Single<f.Time, f.TimeConverterOptions, string, f.Time>;
  dateParts: DateInParts;
  dateValidator: Bound<Date, f.DateValidatorOptions, Date | ''>;
  file: Upload<File, File | ''>;
  fileUploadKeeper: Upload<File | Partial<f.KeptUpload>, f.KeptUpload>;
  minLength: Length;
  maxLength: Length;
  notEmpty: Converter<Unchanged<NonNullable<unknown>>, unknown, f.FieldOptions, null, unknown>;
  empty: Converter<never, string>;
  stripField: Converter<[field: unknown, rest: FormValues], FormValues, f.FieldOptions, never, FormValues>;
  nestedVariables: Converter<FormValues, FormValues, f.NestedVariablesOptions, never, FormValues>;
}

declare type ByName<V> = Readonly<Record<string, V>>;

declare interface ByOption<Name extends string, IfTrue, Otherwise> {
  readonly '~option': [Name, IfTrue, Otherwise];
}

declare const byteString: <const O extends ByteStringOptions = None>(
  options?: ExactOptions<O, ByteStringOptions>,
) => ValidatorOf<'byteString', TypedOptions<O>>;

declare interface ByteStringOptions extends FieldOptions {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly encoding?: string | undefined;
  readonly listJoiner?: string | undefined;
}

declare type Calls<Custom extends string> = FieldWidgets &
  Readonly<Record<Custom, (attributes?: Attributes) => Markup>>;

declare interface CallTypes<Value = unknown, Form = unknown> {
  readonly value: Value;
  readonly shown: Value;
  readonly form: Form;
  readonly inputs: Aside<Inputs>;
}

declare interface CannotPass<Value> {
  readonly 'this step refuses every value of the one before it': Value;
}

declare function check<
  Value = unknown,
  const Name extends string = never,
  const Field extends string = never,
>(
  predicate: Predicate<Readable<Value, NoInfer<Name>>>,
  message?: Message,
  options?: CheckOptions<Name, Field>,
): Check<Value, NoInfer<Name | Head<Field>>>;

declare type Check<Value, Name> = ValidatorOf<
  Converter<Unchanged<Value>, Value, CheckOptions, Unchanged<null>>
> &
  Takes<Value> &
  Reads<Name>;

declare interface Checkbox<Value, Empty> {
  readonly value: Value;
  readonly empty: Empty;
  readonly form: boolean | '';
  readonly options: f.FieldOptions;
  readonly loose: string | boolean;
  readonly strict: boolean;
  readonly omissibleIn: 'loose';
}

declare function checker<Model, Name>(
  validator: ModelValidator<Model, Name>,
  options?: WithState<ValidateOptions>,
): Checker<Model>;

declare interface Checker<Model = object> {
  errors(fields: SomeFields<Model>): Errors;
  error(fields: SomeFields<Model>): string | undefined;
}

declare interface CheckOptions<
  Name extends string = string,
  Field extends string = string,
> extends FieldOptions {
  readonly field?: Field | undefined;
  readonly reads?: readonly Name[] | undefined;
}

declare type Choice = Unnamed<[code: string, name: string]>;

declare type ChoiceAttributes = Attributes & {
  readonly choices: Choices | Validator;
};

declare interface ChoiceHtml {
  readonly type: 'radio' | 'checkbox';
  readonly control: string;
  readonly id: string;
  readonly text: string;
  readonly hint:
    | {
        readonly id: string;
        readonly text: string;
      }
    | undefined;
}

declare type Choices = Iterable<unknown> | Readonly<Record<string, unknown>>;

declare interface ChoiceView {
  readonly id: string;
  readonly value: string;
  readonly label: string | Markup;
  readonly isChosen: boolean;
}

declare type Choose<Flag, IfTrue, Otherwise> = Flag extends true ? IfTrue : Otherwise;

declare type ChosenByNothing<Tag extends string, B extends Branches> = {
  [Name in keyof B]: Tag extends keyof B[Name]['fields'] ? MayBeMissing<B[Name], 'loose'> : false;
}[keyof B];

declare const cidr: <const O extends CidrOptions = None>(
  options?: ExactOptions<O, CidrOptions>,
) => ValidatorOf<'cidr', TypedOptions<O>>;

declare interface CidrOptions extends IpAddressOptions {
  readonly minBits?: number | undefined;
}

declare type Class = (abstract new (...args: never) => unknown) | BigIntConstructor | SymbolConstructor;

declare interface CodeListOptions extends FieldOptions {
  readonly showName?: boolean | undefined;
}

declare interface CommonOptions {
  readonly notEmpty?: boolean | undefined;
  readonly strip?: boolean | undefined;
  readonly ifEmpty?: unknown;
  readonly ifMissing?: unknown;
  readonly ifInvalid?: unknown;
  readonly ifInvalidValue?: unknown;
  readonly acceptValue?: boolean | undefined;
  readonly messages?: Messages | undefined;
  readonly strict?: boolean | undefined;
  readonly limits?: Partial<Limits> | undefined;
}

declare function compare<Name extends string>(
  options: CompareOptions<Name>,
): BuiltInRule<unknown, NoInfer<Partial<Record<Name, unknown>>>>;

declare interface CompareOptions<Name extends string> extends RuleOptions {
  readonly equal?: Name | undefined;
  readonly notEqual?: Name | undefined;
}

declare function compile<V extends Validator>(validator: V): V;

declare type Condition<Subject> = (subject: Subject, state: State) => Awaitable<boolean>;

declare interface Configurable<
  Value,
  Options = CommonOptions,
  Given = None,
  Empty = null,
  Form = string,
  Which = Aside<Converter<Value, unknown, Options, Empty, Form>>,
> extends Conversions<ConfiguredTypes<Value, Given, Empty, Form, Which>> {
  with<const More extends Partial<Options>>(
    options: ExactOptions<More, Partial<Options>, Options>,
  ): ValidatorOf<KindIn<Which>, WithOptions<Given, More>>;
  readonly '~infer'?: {
    value: Value;
    empty: Empty;
    given: Aside<Given>;
    options: Options;
    form: Form;
    of: Which;
    byMembers: {
      [Name in keyof Given as never]: never;
    };
  };
}

declare interface ConfiguredTypes<Value, Given, Empty, Form, Which> {
  readonly value: Output<Value, Empty, Given>;
  readonly shown: Output<Value, Empty, Given>;
  readonly form: Resolve<Form, Given> | Option<Given, 'ifInvalidValue'>;
  readonly inputs: Aside<InputsWith<TraitsOf<KindIn<Which>>, Given>>;
}

declare type Confirmed<Options> = Options extends {
  type: infer Given;
}
  ? Instance<Given>
  : Options extends {
        subclass: infer Given;
      }
    ? Instance<Given>
    : unknown;

declare const confirmType: <const O extends ConfirmTypeOptions = None>(
  options?: ExactOptions<O, ConfirmTypeOptions>,
) => ValidatorOf<
  Converter<Unchanged<Confirmed<O>>, Confirmed<O>, FieldOptions, never, Confirmed<O>>,
  TypedOptions<O>
>;

declare interface ConfirmTypeOptions extends FieldOptions {
  readonly subclass?: Class | readonly Class[] | undefined;
  readonly type?: Class | readonly Class[] | undefined;
}

declare const constant: <const T, const O extends FieldOptions = None>(
  value: T,
  options?: ExactOptions<O, FieldOptions>,
) => ValidatorOf<Converter<T, unknown, FieldOptions, null, T | ''>, TypedOptions<O>>;

declare function constraints(schema: Validator): Record<string, Constraints>;

declare type Constraints = Record<string, string | number | boolean>;

declare type Content = string | number | bigint | Markup | null | undefined;

declare interface Context<Code extends string = string> {
  readonly state: State;
  readonly strict: boolean;
  readonly fail: (code: Code, params?: Params, path?: Path) => Failure;
}

declare type Control = (typeof CONTROLS)[number];

declare type ControlName = Exclude<keyof FieldWidgets, 'dropdown' | 'listbox'>;

declare const CONTROLS: readonly [
  'text',
  'textarea',
  'password',
  'hidden',
  'search',
  'email',
  'url',
  'tel',
  'color',
  'number',
  'range',
  'date',
  'month',
  'week',
  'time',
  'datetime-local',
  'checkbox',
  'radio',
  'select',
  'file',
];

declare interface Conversions<Types extends CallTypes> {
  readonly '~standard': StandardProps<Types['inputs'], Types['value']>;
  validate(input: unknown, state?: StateArgument): Result<Types['value']>;
  validateAsync(input: unknown, state?: StateArgument): Promise<Result<Types['value']>>;
  toValue(input: unknown, state?: StateArgument): Types['value'];
  toValueAsync(input: unknown, state?: StateArgument): Promise<Types['value']>;
  fromValue(value: Types['shown'] | null | undefined, state?: StateArgument): Types['form'];
}

declare interface Converter<Value, Input = unknown, Options = FieldOptions, Empty = null, Form = string> {
  readonly value: Value;
  readonly empty: Empty;
  readonly form: Form;
  readonly options: Options;
  readonly loose: Sent<Input>;
  readonly strict: Sent<Input>;
  readonly omissibleIn: never;
}

declare const country: <const O extends CountryOptions = None>(
  options?: ExactOptions<O, CountryOptions>,
) => ValidatorOf<'country', TypedOptions<O>>;

declare const countryChoices: (locale?: Locale) => Choice[];

declare type CountryOptions = CodeListOptions;

declare function createLocale(tag: string, options?: LocaleOptions): TranslatedLocale;

declare const creditCardExpires: <const O extends CreditCardExpiresOptions = None>(
  options?: ExactOptions<O, CreditCardExpiresOptions>,
) => FormValidator<
  NoInfer<
    Option<O, 'ccExpiresMonthField', 'ccExpiresMonth'> | Option<O, 'ccExpiresYearField', 'ccExpiresYear'>
  >,
  CreditCardExpiresOptions
>;

declare interface CreditCardExpiresOptions extends FieldOptions {
  readonly ccExpiresMonthField?: string | undefined;
  readonly ccExpiresYearField?: string | undefined;
  readonly now?: (() => Date) | undefined;
}

declare const creditCardSecurityCode: <const O extends CreditCardSecurityCodeOptions = None>(
  options?: ExactOptions<O, CreditCardSecurityCodeOptions>,
) => FormValidator<
  NoInfer<Option<O, 'ccTypeField', 'ccType'> | Option<O, 'ccCodeField', 'ccCode'>>,
  CreditCardSecurityCodeOptions
>;

declare interface CreditCardSecurityCodeOptions extends FieldOptions {
  readonly ccTypeField?: string | undefined;
  readonly ccCodeField?: string | undefined;
}

declare const creditCardValidator: <const O extends CreditCardValidatorOptions = None>(
  options?: ExactOptions<O, CreditCardValidatorOptions>,
) => FormValidator<
  NoInfer<Option<O, 'ccTypeField', 'ccType'> | Option<O, 'ccNumberField', 'ccNumber'>>,
  CreditCardValidatorOptions
>;

declare interface CreditCardValidatorOptions extends FieldOptions {
  readonly ccTypeField?: string | undefined;
  readonly ccNumberField?: string | undefined;
}

declare type Custom<Value, Input, Form> = Converter<Value, Input, FieldOptions, null, Form | ''>;

declare type CustomWidget = (name: string, value: unknown, attributes: Attributes) => Markup;

declare const DATE_UNITS: readonly ['years', 'months', 'weeks', 'days'];

declare type DateBound = Date | ((state: State) => Date | null | undefined) | undefined;

declare const dateConverter: <const O extends DateConverterOptions = None>(
  options?: ExactOptions<O, DateConverterOptions>,
) => ValidatorOf<'dateConverter', TypedOptions<O>>;

declare interface DateConverterOptions extends FieldOptions, MinYearOption {
  readonly monthStyle?: keyof typeof ORDERS | undefined;
  readonly acceptDay?: boolean | undefined;
  readonly pivot?: number | undefined;
  readonly localized?: boolean | undefined;
}

declare interface DateInParts extends Omit<
  Single<Date, f.DatePartsOptions, string, Date | Record<keyof f.DateParts, string | number>>,
  'form'
> {
  readonly form: f.DateParts;
}

declare const dateParts: <const O extends DatePartsOptions = None>(
  options?: ExactOptions<O, DatePartsOptions>,
) => ValidatorOf<'dateParts', TypedOptions<O>>;

declare interface DateParts {
  day: string;
  month: string;
  year: string;
}

declare interface DatePartsOptions extends FieldOptions, MinYearOption {}

declare type DatePartViews = {
  readonly [Key in 'day' | 'month' | 'year']?: FieldView<string>;
};

declare type DateSpan = Span<(typeof DATE_UNITS)[number]>;

declare const dateTimeConverter: <const O extends DateTimeConverterOptions = None>(
  options?: ExactOptions<O, DateTimeConverterOptions>,
) => ValidatorOf<'dateTimeConverter', TypedOptions<O>>;

declare interface DateTimeConverterOptions extends FieldOptions, MinYearOption {
  readonly timeZone?: TimeZone | undefined;
  readonly disambiguation?: 'reject' | 'earlier' | 'later' | 'compatible' | undefined;
  readonly localized?: boolean | undefined;
}

declare const dateValidator: <const O extends DateValidatorOptions = None>(
  options?: ExactOptions<O, DateValidatorOptions>,
) => ValidatorOf<'dateValidator', TypedOptions<O>>;

declare interface DateValidatorOptions extends FieldOptions {
  readonly earliestDate?: DateBound;
  readonly latestDate?: DateBound;
  readonly afterNow?: boolean | undefined;
  readonly todayOrAfter?: boolean | undefined;
  readonly timeZone?: TimeZone | undefined;
  readonly now?: (() => Date) | undefined;
}

declare const decimal: <const O extends DecimalOptions = None>(
  options?: ExactOptions<O, DecimalOptions>,
) => ValidatorOf<'decimal', TypedOptions<O>>;

declare interface DecimalOptions extends NumberOptions<string | number> {
  readonly places?: number | undefined;
}

declare type Declared<F, Optional extends keyof F, In extends Mode> = {
  -readonly [Name in keyof F as Exclude<Name, Optional>]: InputOf<F[Name], In>;
} & {
  -readonly [Name in keyof F as Extract<Name, Optional>]?: InputOf<F[Name], In> | undefined;
};

declare const decodeForm: (
  input: FormData | URLSearchParams | Readonly<Fields>,
  options?: Pick<NestedVariablesOptions, 'schema' | 'limits'>,
) => Fields;

declare type DeepPartial<Value> = Value extends Whole
  ? Value
  : Value extends object
    ? {
        [K in keyof Value]?: DeepPartial<Value[K]>;
      }
    : Value;

declare const defaultFormatter: (message: string | Markup, id?: string) => string;

declare function defineValidator<Value = string, Code extends string = never, Form = string>(
  definition: Definition<Value, Code, string, Form> & {
    accepts: 'text';
  },
): ValidatorOf<Custom<Value, string, Form>>;

declare function defineValidator<Value = unknown, Code extends string = never, Form = string>(
  definition: Definition<Value, Code, unknown, Form>,
): ValidatorOf<Custom<Value, unknown, Form>>;

declare function defineValidator<Options extends object, Value = unknown, Input = unknown, Form = string>(
  setup: (options: Options) => Definition<Value, string, Input, Form>,
): ValidatorOf<
  Converter<Value, Input, Options & CommonOptions & Omit<Annotations, keyof Options>, null, Form | ''>
>;

declare interface Definition<
  Value = unknown,
  Code extends string = string,
  Input = unknown,
  Form = unknown,
> extends Annotations {
  readonly messages?: Messages<Code>;
  readonly accepts?: 'text' | 'single' | undefined;
  readonly jsonSchema?: JsonSchema;
  readonly constraints?: Constraints | undefined;
  readonly pure?: boolean | undefined;
  validateOther?(input: Input, context: Context<NoInfer<Code>>): Awaitable<Failure | void>;
  convertToValue?(input: Input, context: Context<NoInfer<Code>>): Awaitable<Value | Failure>;
  validateValue?(value: Value, context: Context<NoInfer<Code>>): Awaitable<Failure | void>;
  convertFromValue?(value: Value, context: Context<NoInfer<Code>>): Form | Failure;
  convertToControl?(value: Value, context: Context<NoInfer<Code>>): string | Failure;
  convertToJson?(value: Value, context: Context<NoInfer<Code>>): unknown;
}

declare type Delimiter = `${'block' | 'variable' | 'comment'}${'Start' | 'End'}`;

declare interface Dialect {
  readonly syntax: Syntax;
  readonly delimiters: readonly string[];
  readonly dataName?: string;
  readonly trimsText?: boolean;
  tags(source: string): Iterable<TemplateTag>;
  literal(value: string | number | boolean | null): string;
  variable(
    name: string,
    place: {
      readonly root: string;
      readonly isMentioned: boolean;
    },
  ): string;
  path(root: string, keys: readonly string[]): string;
  call(helper: string, args: readonly string[]): string;
  output(code: string): string;
  when(test: string): readonly [start: string, otherwise: string, end: string];
  enclose(html: string, open: string, close: string, lineBreaks: string): string;
}

declare function dictConverter<const T, const O extends DictConverterOptions = None>(
  dict: ReadonlyMap<unknown, T> | Readonly<Record<string, T>>,
  options?: ExactOptions<O, DictConverterOptions>,
): ValidatorOf<Converter<T, string | number | boolean, DictConverterOptions>, TypedOptions<O>>;

declare interface DictConverterOptions extends FieldOptions {
  readonly hideDict?: boolean | undefined;
  readonly allowNull?: boolean | undefined;
}

declare interface DidYouMean<Name> {
  readonly 'did you mean': Name;
}

declare type Differing<A, B> = A extends `${infer First}${infer RestOfA}`
  ? B extends `${First}${infer RestOfB}`
    ? Differing<RestOfA, RestOfB>
    : [A, B]
  : [A, B];

declare interface DnsResolver {
  resolveMx(name: string): Promise<
    readonly {
      exchange: string;
    }[]
  >;
  resolve4(name: string): Promise<readonly string[]>;
  resolve6(name: string): Promise<readonly string[]>;
}

declare const domainExists: <const O extends NetworkOptions = None>(
  options?: ExactOptions<O, NetworkOptions>,
) => ValidatorOf<Converter<Unchanged<string>, string, NetworkOptions>, TypedOptions<O>>;

declare type Drop<Text> = Text extends `${string}${infer Rest}` ? Rest : '';

declare type EachMayPass<Steps> = Steps extends readonly [
  ...infer Before extends readonly [Validator, ...Validator[]],
  infer Last,
]
  ? MayFollow<Before, Last> & EachMayPass<Before>
  : unknown;

declare interface EjsOptions extends PreprocessOptions {
  readonly delimiter?: string | undefined;
  readonly openDelimiter?: string | undefined;
  readonly closeDelimiter?: string | undefined;
  readonly localsName?: string | undefined;
}

declare const email: <const O extends FieldOptions = None>(
  options?: ExactOptions<O, FieldOptions>,
) => ValidatorOf<'email', TypedOptions<O>>;

declare const email: BareRule<Text>;

declare const empty: <const O extends FieldOptions = None>(
  options?: ExactOptions<O, FieldOptions>,
) => ValidatorOf<'empty', TypedOptions<O>>;

declare type EmptyOutput<Empty, Given> = Choose<
  Option<Given, 'notEmpty', false>,
  never,
  Writable<Option<Given, 'ifEmpty', Empty>>
>;

declare function encodeForm(
  value: object,
  {
    limits,
  }?: {
    readonly limits?: Partial<Limits> | undefined;
  },
): Record<string, unknown>;

declare function enhance(form: HTMLFormElement, schema: Validator, options?: EnhanceOptions): Enhancement;

declare interface Enhancement {
  showErrors(errors: Errors): void;
  destroy(): void;
}

declare interface EnhanceOptions {
  readonly locale?: Locale | undefined;
  readonly state?: StateArgument | undefined;
  readonly debounce?: number | undefined;
  readonly fetch?: boolean | undefined;
  readonly onSuccess?: ((response: Response) => unknown) | undefined;
  readonly widgets?:
    | boolean
    | {
        readonly classes?: ErrorClasses | undefined;
      }
    | undefined;
  readonly errorClass?: string | undefined;
  readonly prefixError?: boolean | undefined;
  readonly autoErrorFormatter?: ErrorFormatter | undefined;
}

declare type ErrorClasses = Readonly<
  Partial<Record<'error' | 'formError' | 'invalid' | 'invalidLabel', string | undefined>>
>;

declare type ErrorEntry =
  | string
  | Markup
  | null
  | undefined
  | readonly ErrorEntry[]
  | {
      readonly [name: string]: ErrorEntry;
    };

declare type ErrorFormatter = (html: string, id?: string) => string | Markup;

declare type Errors = Record<string, string[]>;

declare const escapeFormatter: (message: string | Markup) => string;

declare const escapenlFormatter: (message: string | Markup) => string;

declare interface EtaOptions extends PreprocessOptions {
  readonly tags?: readonly [open: string, close: string] | undefined;
  readonly parse?:
    | {
        readonly exec: string;
        readonly interpolate: string;
        readonly raw: string;
      }
    | undefined;
  readonly varName?: string | undefined;
}

declare type ExactOptions<Given, Options, Shown = Options> = keyof Given extends keyof Options
  ? Options
  : unknown extends Given
    ? Given
    : OnceKnown<[Given] extends [unknown] ? Only<Shown> : never, Options>;

declare type Extended<F, More> = Unnamed<{
  [K in keyof Joined<F, More>]: Joined<F, More>[K];
}>;

declare type Extras<Given> =
  true extends Option<Given, 'allowExtraFields', false> ? Record<string, unknown> : unknown;

declare interface FactoryOptions<Custom extends string = string> extends WidgetOptions<Custom> {
  readonly input?: FormData | URLSearchParams | object | null | undefined;
  readonly schema?: Validator | undefined;
  readonly locale?: Locale | undefined;
  readonly state?: StateArgument | undefined;
}

declare interface Failure {
  readonly faults: Fault[];
}

declare const Failure: new (faults: Fault[]) => Failure;

declare type Fallbacks<Given> = Writable<Option<Given, 'ifMissing'> | Option<Given, 'ifInvalid'>>;

declare interface Fault {
  path: Path;
  code: string;
  params: Params;
  message: Message | undefined;
}

declare type Field<Value, Custom extends string = never> = Calls<Custom> & {
  format(pattern?: string | Formatter<NonNullable<Value>>): Calls<Custom> & Markup;
} & Fields<NonNullable<Value>, Custom>;

declare type FieldAnswer =
  | string
  | null
  | undefined
  | readonly FieldAnswer[]
  | {
      readonly [field: string]: FieldAnswer;
    };

declare interface FieldHtml {
  readonly attributes: string;
  readonly label: string;
  readonly hint: string;
  readonly errors: string;
  readonly control: string;
}

declare type FieldKey<Value> = Value extends Single
  ? never
  : Value extends readonly unknown[]
    ? keyof Value & `${number}`
    : KeyOfAny<Value> & string;

declare type FieldName<Value> = unknown extends Value
  ? string
  : FieldKey<Value> | `${FieldKey<Value>}${'.' | '['}${string}`;

declare interface FieldOptions extends CommonOptions, Annotations {}

declare interface FieldParts {
  readonly label: Markup;
  readonly hint: Markup;
  readonly control: Markup;
  readonly hidden: Markup;
  readonly errors: Markup;
  readonly button: Markup;
}

declare type FieldPath<Value, Levels extends unknown[] = []> = Levels['length'] extends 3
  ? string
  : Value extends Leaf
    ? never
    : Value extends ReadonlyMap<unknown, unknown>
      ? string
      : Value extends readonly (infer Item)[]
        ? FieldPath<Item, Levels>
        : Value extends object
          ? {
              [Name in keyof Value & string]: Name | `${Name}.${FieldPath<Value[Name], [...Levels, 0]>}`;
            }[keyof Value & string]
          : never;

declare type FieldProvider<Value> = [NonNullable<Value>] extends [never]
  ? AnyProvider
  : unknown extends Value
    ? AnyProvider
    : NameFor<Value> | Provider<Value> | Beneath<Value>;

declare type FieldProviders<Model> =
  Model extends ReadonlyMap<unknown, unknown>
    ? Readonly<Record<string, AnyProvider>>
    : {
        readonly [Name in keyof Model]?: FieldProvider<Model[Name]>;
      };

declare type FieldRules<Model> = {
  readonly [Name in keyof Model]?: Rules<Model[Name], Model>;
} & {
  readonly [FORM_ERROR]?: Rules<Model, Model>;
};

declare type Fields = Readonly<Record<string, Validator>>;

declare type Fields = Record<string, unknown>;

declare type Fields<Value, Custom extends string> = [Value] extends [Single]
  ? unknown
  : [Value] extends [readonly (infer Item)[]]
    ? {
        readonly [index: number]: Field<Item, Custom>;
      }
    : {
        readonly [Key in KeyOfAny<Value>]: Field<MemberOfAny<Value, Key>, Custom>;
      };

declare interface FieldsetHtml extends FieldHtml {
  readonly fieldsetAttributes: string;
}

declare function fieldsMatch<
  const Args extends [string, string, ...string[]] | [string, string, ...string[], FieldsMatchOptions],
>(...names: Args): FormValidator<Extract<Args[number], string>, FieldsMatchOptions>;

declare interface FieldsMatchOptions extends FieldOptions {
  readonly showMatch?: boolean | undefined;
}

declare interface FieldView<Value = unknown> extends Markup {
  readonly name: string;
  readonly id: string;
  readonly control: Control | 'dateParts' | 'group' | 'list' | 'union';
  readonly label: string | Markup;
  readonly hint: string | Markup | undefined;
  readonly isOptional: boolean;
  readonly value: string;
  readonly choices: readonly ChoiceView[];
  readonly attributes: ViewAttributes;
  readonly messages: readonly (string | Markup)[];
  readonly parts: FieldParts;
  readonly fields: FieldViews<Value>;
  readonly rows: readonly FieldView<RowOf<NonNullable<Value>>>[];
}

declare type FieldViews<Value> = unknown extends Value
  ? Readonly<Record<string, FieldView>>
  : [NonNullable<Value>] extends [Date]
    ? DatePartViews
    : {
        readonly [Key in FieldKey<NonNullable<Value>>]: FieldView<ValueAt<NonNullable<Value>, Key>>;
      };

declare interface FieldWidgets extends Notices {
  label(attributes?: Attributes): Markup;
  label(text: Content, attributes?: Attributes): Markup;
  textbox(attributes?: Attributes): Markup;
  emptybox(attributes?: Attributes): Markup;
  password(
    attributes?: Attributes & {
      readonly showValue?: boolean;
    },
  ): Markup;
  textarea(attributes?: Attributes): Markup;
  checkbox(attributes?: Attributes): Markup;
  hidden(attributes?: Attributes): Markup;
  multipleHidden(attributes?: Attributes): Markup;
  radio(attributes: ChoiceAttributes): Markup;
  multipleCheckbox(attributes: ChoiceAttributes): Markup;
  select(attributes: ChoiceAttributes): Markup;
  dropdown(attributes: ChoiceAttributes): Markup;
  multipleSelect(attributes: ChoiceAttributes): Markup;
  listbox(attributes: ChoiceAttributes): Markup;
  file(attributes?: Attributes): Markup;
  error(attributes?: Attributes): Markup;
}

declare const file: <const O extends FileOptions = None>(
  options?: ExactOptions<O, FileOptions>,
) => ValidatorOf<'file', TypedOptions<O>>;

declare interface FileOptions extends FieldOptions {
  readonly minSize?: number | undefined;
  readonly maxSize?: number | undefined;
  readonly accept?: string | readonly string[] | undefined;
}

declare const fileUploadKeeper: <const O extends FileOptions = None>(
  options?: ExactOptions<O, FileOptions>,
) => ValidatorOf<'fileUploadKeeper', TypedOptions<O>>;

declare type FillDefaults = object | null | undefined;

declare type FillErrors = ErrorEntry | ReadonlyMap<string, ErrorEntry>;

declare class FillingParser {
  #private;
  constructor(defaults?: FillDefaults, errors?: FillErrors, options?: FillOptions);
  feed(chunk: string | Uint8Array): void;
  close(): void;
  text(): string;
}

declare interface FillLimits {
  readonly depth: number;
  readonly fields: number;
  readonly heldBack: number;
}

declare interface FillOptions {
  readonly schema?: Validator | undefined;
  readonly locale?: Locale | undefined;
  readonly state?: StateArgument | undefined;
  readonly form?: string | undefined;
  readonly only?: ((name: string) => boolean) | undefined;
  readonly forceDefaults?: boolean | undefined;
  readonly skipPasswords?: boolean | undefined;
  readonly textAsDefault?: boolean | undefined;
  readonly checkboxCheckedIfPresent?: boolean | undefined;
  readonly useAllKeys?: boolean | undefined;
  readonly addAttributes?: Readonly<Record<string, AddedAttributes | undefined>> | undefined;
  readonly autoInsertErrors?: boolean | undefined;
  readonly autoErrorFormatter?: ErrorFormatter | undefined;
  readonly errorFormatters?: Readonly<Record<string, ErrorFormatter>> | undefined;
  readonly prefixError?: boolean | undefined;
  readonly errorClass?: string | undefined;
  readonly aria?: boolean | undefined;
  readonly listener?: ((control: SeenControl) => void) | undefined;
  readonly encoding?: string | undefined;
  readonly dataFormencodeForm?: string | undefined;
  readonly dataFormencodeIgnore?: boolean | undefined;
  readonly limits?: Partial<FillLimits> | undefined;
}

declare function fillStream(
  defaults?: FillDefaults,
  errors?: FillErrors,
  options?: FillOptions,
): TransformStream<string | Uint8Array, string>;

declare function firstOf<const Choices extends readonly Validator[]>(
  ...choices: Choices
): ValidatorOf<Around<Infer<Choices[number]>, Choices[number]>>;

declare type Fitting<Steps> = NoInfer<OnceKnown<EachMayPass<Steps>, unknown>>;

declare type Flat<T> = {
  [K in keyof T]: T[K];
} & {};

declare type Fold<Before, Filled, Steps> = Steps extends readonly [
  infer Step extends Validator,
  ...infer Rest,
]
  ? Fold<
      After<Before, Filled, Step> | Extract<Before, undefined>,
      Step extends {
        '~infer'?: {
          value: Unchanged<unknown>;
        };
      }
        ? Filled extends true
          ? true
          : IsFilled<Step>
        : IsFilled<Step>,
      Rest
    >
  : Steps extends readonly []
    ? Before
    : unknown;

declare type ForAnyItem<Given> = string extends Option<Given, 'unique'> ? NoInfer<Given> : never;

declare function forEach<Item extends IsValidator<Item>, const O extends object = None>(
  item: Item,
  options?: ExactOptions<O, ForEachOptions<NoInfer<Infer<Item>>>, ForEachOptions> | ForAnyItem<O>,
): ValidatorOf<ListOf<Item>, TypedOptions<O>>;

declare interface ForEachOptions<Item = never> extends FieldOptions {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly unique?: ([Item] extends [never] ? Unique<never> | string : Unique<NonNullable<Item>>) | undefined;
  readonly convertToList?: boolean | undefined;
}

declare interface Foreign<Value, Input> {
  readonly value: Exclude<Value, null>;
  readonly empty: null extends Value ? null : never;
  readonly form: unknown;
  readonly options: FieldOptions;
  readonly loose: Input;
  readonly strict: Input;
  readonly omissibleIn: never;
}

declare type Form = FormData | URLSearchParams;

declare const FORM_ERROR = '__ERROR__';

declare interface FormatOptions {
  readonly timeZone?: TimeZone | undefined;
  readonly dateFormats?: readonly string[] | undefined;
  readonly timeFormats?: readonly string[] | undefined;
}

declare type FormatProvider = (value: never, pattern: string | undefined, locale?: Locale) => string;

declare interface Formatted<Options> extends Single<string, Options, string> {
  readonly passes: string;
}

declare type Formatter<Value> = (
  value: Value extends readonly (infer Item)[] ? Item : Value,
  locale?: Locale,
) => string;

declare type FormFunction<Values> = (values: Values, state: State) => Awaitable<Answer>;

declare function formHandler<Schema extends StandardSchemaV1>(
  schema: Schema,
  options: HandlerOptions<[request: Request], Response>,
  handler: Handler<Infer<Schema>, [request: Request], Response>,
): (request: Request) => Promise<Response>;

declare function formHandler<Schema extends StandardSchemaV1, Params = Request['params']>(
  schema: Schema,
  options: HandlerOptions<Args<Params>, unknown>,
  handler: Handler<Infer<Schema>, Args<Params>, unknown>,
): (request: Request<Params>, response: Response, next?: NextFunction) => Promise<void>;

declare function formHandler<
  Schema extends StandardSchemaV1,
  Route extends RouteGenericInterface = RouteGenericInterface,
>(
  schema: Schema,
  options: HandlerOptions<Args<Route>, unknown>,
  handler: Handler<Infer<Schema>, Args<Route>, unknown>,
): FormRoute<Route>;

declare function formHandler<
  Schema extends StandardSchemaV1,
  E extends Env = Env,
  Path extends string = string,
>(
  schema: Schema,
  options: HandlerOptions<[context: Context<E, Path>], Response>,
  handler: Handler<Infer<Schema>, [context: Context<E, Path>], Response>,
): (context: Context<E, Path>) => Promise<Response>;

declare interface FormPage<Value = unknown> {
  readonly form: FormView<Value>;
  readonly title: string;
  readonly errors: Errors;
  readonly locale: Locale | undefined;
  readonly status: 200 | 422;
}

declare function formRoute<Schema extends Validator>(
  schema: Schema,
  options: FormRouteOptions<Infer<Schema>, [request: Request], Response>,
  handler: Handler<Infer<Schema>, [request: Request], Response>,
): (request: Request) => Promise<Response>;

declare function formRoute<Schema extends Validator, Params = Request['params']>(
  schema: Schema,
  options: FormRouteOptions<Infer<Schema>, Args<Params>, unknown>,
  handler: Handler<Infer<Schema>, Args<Params>, unknown>,
): (request: Request<Params>, response: Response, next?: NextFunction) => Promise<void>;

declare function formRoute<
  Schema extends Validator,
  Route extends RouteGenericInterface = RouteGenericInterface,
>(
  schema: Schema,
  options: FormRouteOptions<Infer<Schema>, Args<Route>, unknown>,
  handler: Handler<Infer<Schema>, Args<Route>, unknown>,
): FormRoute<Route>;

declare function formRoute<Schema extends Validator, E extends Env = Env, Path extends string = string>(
  schema: Schema,
  options: FormRouteOptions<Infer<Schema>, [context: Context<E, Path>], Response>,
  handler: Handler<Infer<Schema>, [context: Context<E, Path>], Response>,
): (context: Context<E, Path>) => Promise<Response>;

declare interface FormRoute<Route extends RouteGenericInterface = RouteGenericInterface> {
  preParsing(request: FastifyRequest, reply: FastifyReply, payload: unknown): Promise<void>;
  preValidation(request: FastifyRequest): Promise<void>;
  handler(...args: Args<Route>): Promise<unknown>;
}

declare interface FormRouteOptions<Value, Args extends unknown[], Reply>
  extends Omit<HandlerOptions<Args, Reply>, 'page'>, LookOptions<Value> {
  readonly title?: Wording | undefined;
  readonly locale?: Locale | undefined;
  readonly value?: Stored<Value> | ((...args: Args) => Awaitable<Stored<Value>>);
  readonly hidden?: Hidden | ((...args: Args) => Awaitable<Hidden>) | undefined;
  readonly page?: ((page: FormPage<Value>, ...args: Args) => Awaitable<string | Markup | Reply>) | undefined;
  readonly readOnly?: readonly FieldName<Value>[] | undefined;
  readonly steps?: readonly Step<Value>[] | undefined;
  readonly review?: boolean | undefined;
}

declare function formTokens(secret: Secret, options?: FormTokensOptions): FormTokens;

declare interface FormTokens {
  readonly xsrfName: string;
  readonly resubmissionName: string;
  issue(request: AnyRequest): IssuedTokens;
  check(request: AnyRequest, form: Form): 'badToken' | 'resubmitted' | undefined;
  spend(request: AnyRequest, form: Form): string | undefined;
}

declare interface FormTokensOptions {
  readonly xsrfName?: string | undefined;
  readonly resubmissionName?: string | undefined;
  readonly secure?: boolean | undefined;
  readonly sameSite?: 'Strict' | 'Lax' | 'None' | undefined;
}

declare interface FormtripSchema {
  readonly toValueAsync: unknown;
  readonly fields: unknown;
}

declare interface FormtripValidator {
  readonly toValueAsync: unknown;
}

declare type FormValidator<Name = never, Options = FieldOptions> = ValidatorOf<
  Converter<Unchanged<FormValues>, FormValues, Options, never, FormValues>
> &
  Reads<Name>;

declare type FormValues = Unnamed<{
  [field: string]: unknown;
}>;

declare function formView<Schema extends Validator>(
  schema: Schema,
  options?: FormViewOptions<Infer<Schema>>,
): FormView<Infer<Schema>>;

declare interface FormView<Value = unknown> extends Markup {
  readonly id: string;
  readonly fields: FieldViews<Value>;
  readonly start: Markup;
  readonly attributes: ViewAttributes;
  readonly hidden: Markup;
  readonly summary: Markup;
  readonly review: Markup;
  readonly buttons: Markup;
  readonly end: Markup;
}

declare interface FormViewOptions<Value = unknown> extends LookOptions<Value> {
  readonly value?: PartialValue<Value> | null | undefined;
  readonly input?: FormData | URLSearchParams | Readonly<Record<string, unknown>> | undefined;
  readonly errors?: WidgetErrors | undefined;
  readonly locale?: Locale | undefined;
  readonly state?: StateArgument | undefined;
  readonly hidden?: Markup | readonly Markup[] | undefined;
}

declare interface FormWidgets extends Notices {
  error(attributes?: Attributes): Markup;
  errorSummary(
    attributes?: Attributes & {
      readonly heading?: Content;
      readonly labels?: Readonly<Record<string, string>>;
    },
  ): Markup;
}

declare interface FreeText<Value, Options> {
  readonly value: Value;
  readonly empty: Value;
  readonly form: string;
  readonly options: Options;
  readonly loose: string | Value;
  readonly strict: string | Value;
  readonly omissibleIn: never;
}

declare function fromRules(
  ...rules: AnyRule[]
): ValidatorOf<Converter<Unchanged<unknown>, unknown, FieldOptions, Unchanged<unknown>, unknown>>;

declare function fromStandard<Schema extends StandardSchemaV1, const O extends FieldOptions = None>(
  schema: Schema,
  options?: ExactOptions<O, FieldOptions>,
): ValidatorOf<Foreign<Infer<Schema>, InferInput<Schema>>, TypedOptions<O>>;

declare const govuk: Theme;

declare type GroupInput<F, Given, In extends Mode> = [NonNullable<Option<Given, 'preValidators'>>] extends [
  readonly [],
]
  ? Flat<Declared<F, OptionalNames<F, Given, In>, In>> & Extras<Given>
  : Record<string, unknown>;

declare interface GroupInputs<F, Given> {
  readonly loose: GroupInput<F, Given, 'loose'>;
  readonly strict: GroupInput<F, Given, 'strict'>;
  readonly omissibleIn: None extends GroupInput<F, None, 'loose'> ? 'loose' : never;
}

declare type Handler<Value, Args extends unknown[], Reply> = (
  accepted: Accepted<Value, Reply>,
  ...args: Args
) => Awaitable<Reply>;

declare interface HandlerOptions<Args extends unknown[], Reply> extends Omit<
  SubmissionOptions,
  'state' | 'body'
> {
  readonly state?: StateArgument | ((...args: Args) => Awaitable<StateArgument>) | undefined;
  readonly page?: ((rejected: Rejected, ...args: Args) => Awaitable<string | Markup | Reply>) | undefined;
}

declare type Having<Given, Name> = Given extends AnyMap
  ? unknown
  : Record<Exclude<Name, keyof Given | typeof FORM_ERROR> & string, unknown>;

declare type Head<Field> = Field extends `${infer Key}${'.' | '['}${string}` ? Head<Key> : Field;

declare type Helpers = Readonly<Record<string, (...args: unknown[]) => unknown>>;

declare type Hidden = Markup | readonly Markup[];

declare const ignore: BuiltInRule & ((...unused: unknown[]) => BuiltInRule);

declare const ignoreFormatter: () => string;

declare function indexListConverter<const T, const O extends FieldOptions = None>(
  list: readonly T[],
  options?: ExactOptions<O, FieldOptions>,
): ValidatorOf<Converter<T, string | number>, TypedOptions<O>>;

declare type Infer<V extends StandardSchemaV1> = NonNullable<V['~standard']['types']>['output'];

declare type InferForm<V> = V extends {
  fromValue(value: never): infer Form;
}
  ? Form
  : unknown;

declare type InferInput<V extends StandardSchemaV1> = NonNullable<V['~standard']['types']>['input'];

declare type InJson<Choice> = Choice extends bigint | Date ? Spelled<Choice> : never;

declare function inlineFrom(...folders: string[]): TemplateLoader;

declare type InputOf<V, In extends Mode> = InputsOf<V>[In];

declare interface Inputs {
  readonly loose: unknown;
  readonly strict: unknown;
  readonly omissibleIn: unknown;
}

declare type InputsIn<Props extends StandardSchemaV1.Props, Own extends Inputs> = unknown extends Own['loose']
  ? StatedInputs<Props>
  : Own;

declare type InputsOf<V> = V extends {
  readonly '~standard': infer Props extends StandardSchemaV1.Props & {
    '~inputs'?: unknown;
  };
}
  ? InputsIn<Props, Unpacked<NonNullable<Props['~inputs']>>>
  : never;

declare interface InputsWith<Own extends Inputs, Given> {
  readonly loose: WithEmpty<Resolve<Own[ModeOf<Given, 'loose'>], Given>, Given>;
  readonly strict: WithEmpty<Resolve<Own[ModeOf<Given, 'strict'>], Given>, Given>;
  readonly omissibleIn: OmissibleIn<Own, Given, Mode>;
}

declare function install<
  Env extends {
    readonly addExtension: unknown;
  },
>(env: Env, options?: PreprocessOptions): Env;

declare function install<
  Ejs extends {
    readonly Template: object;
  },
>(ejs: Ejs, options?: PreprocessOptions): Ejs;

declare function install<
  Eta extends {
    readonly config: object;
    readonly compileToString: unknown;
  },
>(eta: Eta, options?: PreprocessOptions): Eta;

declare function install<
  Handlebars extends {
    readonly registerHelper: unknown;
  },
>(handlebars: Handlebars, options?: PreprocessOptions): Handlebars;

declare function install<
  Liquid extends {
    readonly registerFilter: unknown;
  },
>(liquid: Liquid, options?: PreprocessOptions): Liquid;

declare type Instance<Given> = Given extends readonly (infer Each)[]
  ? Instance<Each>
  : Given extends
        StringConstructor | NumberConstructor | BooleanConstructor | BigIntConstructor | SymbolConstructor
    ? ReturnType<Given>
    : Given extends ArrayConstructor
      ? unknown[]
      : Given extends abstract new (...args: never) => infer Value
        ? Value
        : unknown;

declare const int: <const O extends NumberOptions = None>(
  options?: ExactOptions<O, NumberOptions>,
) => ValidatorOf<'int', TypedOptions<O>>;

declare class Invalid extends Error {
  #private;
  readonly name = 'Invalid';
  readonly issues: Issue[];
  readonly errors: Errors;
  constructor(problem: string | Issue[], value?: unknown);
  get value(): unknown;
  unpackErrors(): Record<string, string>;
}

declare type InvalidPart = 'field' | 'input' | 'textarea' | 'select' | 'file' | 'radio' | 'checkbox';

declare interface InvalidSubmission extends Submitted {
  readonly ok: false;
  readonly issues: Issue[];
  readonly errors: Errors;
}

declare const ipAddress: <const O extends IpAddressOptions = None>(
  options?: ExactOptions<O, IpAddressOptions>,
) => ValidatorOf<'ipAddress', TypedOptions<O>>;

declare interface IpAddressOptions extends FieldOptions {
  readonly ipv6?: boolean | undefined;
}

declare type IsFilled<Step> = Step extends {
  '~infer'?: {
    given: Aside<infer Given>;
  };
}
  ? Given extends
      | {
          ifMissing: unknown;
        }
      | {
          ifInvalid: unknown;
        }
    ? false
    : Given extends {
          notEmpty: true;
        }
      ? true
      : false
  : false;

declare type IsOneSlip<Ends, Known> = Ends extends [infer A, infer B]
  ? [(A & (B | AfterLetter<B> | Swapped<B>)) | (AfterLetter<A> & B) | Mistyped<A, B, Known>] extends [never]
    ? false
    : true
  : false;

declare type IsSingle<Name, All = Name> = Name extends unknown
  ? [All] extends [Name]
    ? true
    : false
  : never;

declare interface Issue {
  path: Path;
  field: string;
  code: string;
  message: string;
  params: Params;
}

declare interface IssuedTokens {
  readonly xsrf: Markup;
  readonly resubmission: Markup;
  readonly values: Readonly<Record<string, string>>;
  readonly cookie: string | undefined;
}

declare const issueTokens: <Params>(tokens: FormTokens, ...args: Args<Params>) => IssuedTokens;

declare const issueTokens: (tokens: FormTokens, request: FastifyRequest, reply: FastifyReply) => IssuedTokens;

declare function issueTokens<E extends Env>(tokens: FormTokens, context: Context<E>): IssuedTokens;

declare type IsValidator<V> = OnceKnown<
  unknown extends V ? Validator : keyof V extends keyof Validator ? Validator : FormtripValidator,
  Validator
>;

declare type ItemOf<Value> = Value extends readonly (infer Item)[] ? ItemOf<Item> : Value;

declare function iterator<Item, Model = unknown>(
  rules: Rules<Item, Model>,
  options?: IteratorOptions,
): BuiltInRule<Nullable<Iterable<Item>>, Model>;

declare interface IteratorOptions extends RuleOptions, StopOption {}

declare type Joined<F, More> = Omit<F, keyof More> & More;

declare type JsonSchema = Record<string, unknown>;

declare interface JsonSchemaOptions {
  readonly side?: 'input' | 'output' | undefined;
  readonly target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | undefined;
  readonly state?: StateArgument | undefined;
}

declare type Keeping<Given, Names extends keyof Given> = [Names] extends [never]
  ? None
  : string extends keyof Given
    ? Given
    : [IsSingle<Names>, Given] extends [true, Record<Names, unknown>]
      ? Alone<Names, Given[Names]>
      : {
          -readonly [Name in keyof Given as Name & Names]: Given[Name];
        };

declare function keepUploads<Input>(schema: Validator, input: Input): Promise<Input>;

declare interface KeptUpload {
  upload: File | '';
  static: string;
  originalFilename: string;
}

declare type KeyOfAny<Value> = Value extends unknown ? keyof Value : never;

declare type KeyOfAny<Value> = Value extends unknown ? keyof Value : never;

declare type KeyOnceKnown<Result> = [Result] extends [unknown] ? 'known' : string;

declare type Keys<Name> = Name extends `${infer Before}[${infer Key}]${infer After}`
  ? [...Keys<Before>, Key, ...Keys<After>]
  : Name extends `${infer Key}.${infer After}`
    ? [...Keys<Key>, ...Keys<After>]
    : Name extends ''
      ? []
      : [Name];

declare type KeysOf<Value> = Value extends object ? keyof Value : never;

declare type KindIn<Which> = Which extends Aside<infer Of extends ValidatorKind> ? Of : never;

declare type Known<F extends Fields, Given> =
  true extends Option<Given, 'ignoreKeyMissing', false> ? Partial<Values<F>> : Values<F>;

declare interface KnownState {
  readonly locale?: Locale | undefined;
  readonly signal?: AbortSignal | undefined;
}

declare type Labels = Readonly<Record<string, Wording | undefined>>;

declare const language: <const O extends LanguageOptions = None>(
  options?: ExactOptions<O, LanguageOptions>,
) => ValidatorOf<'language', TypedOptions<O>>;

declare const languageChoices: (locale?: Locale) => Choice[];

declare type LanguageOptions = CodeListOptions;

declare function lazy<V extends Validator>(get: () => V): ValidatorOf<Around<Infer<V>, V>>;

declare type Leaf = Date | Time | Uint8Array | Blob | ((...args: never[]) => unknown);

declare function length(options: LengthOptions): BuiltInRule<Nullable<Sized>>;

declare type Length = Bound<string | object, f.FieldOptions, string | object>;

declare interface LengthOptions extends RuleOptions {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}

declare interface Limits {
  readonly depth: number;
  readonly fields: number;
  readonly issues: number;
  readonly concurrency?: number;
}

declare interface LiquidOptions extends PreprocessOptions {
  readonly tagDelimiterLeft?: string | undefined;
  readonly tagDelimiterRight?: string | undefined;
  readonly outputDelimiterLeft?: string | undefined;
  readonly outputDelimiterRight?: string | undefined;
}

declare interface ListOf<Item extends Validator> {
  readonly value: Infer<Item>[];
  readonly empty: never;
  readonly form: InferForm<Item>[];
  readonly options: ForEachOptions;
  readonly loose: InputOf<Item, 'loose'>[];
  readonly strict: InputOf<Item, 'strict'>[];
  readonly omissibleIn: 'loose';
}

declare function loadLocale(path: string | URL, options?: LoadOptions): Promise<TranslatedLocale>;

declare interface LoadOptions {
  readonly base?: Locale | undefined;
  readonly tag?: string | undefined;
}

declare const locale: TranslatedLocale;

declare interface Locale {
  readonly tag: string;
  message(template: Template, params?: Params, code?: string): string;
  readNumber(text: string): string | undefined;
  writeNumber(plain: string): string;
}

declare interface LocaleOptions {
  readonly messages?: Translations | undefined;
  readonly codes?: Translations | undefined;
  readonly translate?:
    | ((
        text: string,
        about: {
          code?: string;
          count?: number;
          params: Params;
        },
      ) => string | undefined)
    | undefined;
  readonly base?: Locale | undefined;
  readonly plural?: ((count: number) => number) | undefined;
  readonly version?: 1 | undefined;
}

declare interface LookOptions<Value = unknown> {
  readonly theme?: Theme | undefined;
  readonly submit?: Wording | undefined;
  readonly id?: string | undefined;
  readonly attributes?: Readonly<Record<string, string | number | boolean | undefined>> | undefined;
  readonly replace?:
    | {
        readonly [Name in FieldName<Value>]?: (field: FieldView) => Markup;
      }
    | undefined;
}

declare type Loosened<T, Deep> = Unnamed<(true extends Deep ? DeepPartial<T> : T) | undefined>;

declare interface LoosenedInputs<V, Deep> {
  readonly loose: Loosened<InputOf<V, 'loose'>, Deep>;
  readonly strict: Loosened<InputOf<V, 'strict'>, Deep>;
  readonly omissibleIn: never;
}

declare const macAddress: <const O extends MacAddressOptions = None>(
  options?: ExactOptions<O, MacAddressOptions>,
) => ValidatorOf<'macAddress', TypedOptions<O>>;

declare interface MacAddressOptions extends FieldOptions {
  readonly addColons?: boolean | undefined;
}

declare class Markup {
  readonly html: string;
  constructor(html: string);
  get [BRAND](): true;
  toString(): string;
  toHTML(): string;
}

declare const maxLength: <const O extends FieldOptions = None>(
  max: number,
  options?: ExactOptions<O, FieldOptions>,
) => ValidatorOf<'maxLength', TypedOptions<O>>;

declare type MayBeAbsent<V extends Validator> = '~infer' extends keyof V
  ? NonNullable<V['~infer']> extends {
      of: Aside<infer Of extends ValidatorKind>;
      given: Aside<infer Given>;
    }
    ? ValidatorOf<
        Of,
        WithOptions<
          Given,
          {
            ifMissing: undefined;
          }
        >
      >
    : never
  : ValidatorOf<
      Around<Infer<V>, V>,
      {
        ifMissing: undefined;
      }
    >;

declare type MayBeEmpty<Before, Filled> = Filled extends true
  ? false
  : [Extract<Before, null | string | readonly unknown[]>] extends [never]
    ? unknown extends Before
      ? true
      : false
    : true;

declare type MayBeMissing<V, In extends Mode> =
  undefined extends InputOf<V, In> ? true : In extends InputsOf<V>['omissibleIn'] ? true : false;

declare type MayBeUndefined<V extends Validator> = undefined extends Infer<V> ? true : false;

declare type MayFollow<Before extends readonly Validator[], Step> = Before[0] extends {
  '~infer'?: {
    value: Unchanged<unknown>;
  };
}
  ? unknown
  : MayPass<ValueAfter<Before>, Step>;

declare type MayPass<Value, Step> = Step extends {
  '~infer'?: {
    of: Aside<infer Of extends ValidatorKind>;
    given: Aside<infer Given>;
  };
}
  ? [Value] extends [never]
    ? unknown
    : 'ifInvalid' extends keyof Given
      ? unknown
      : TraitsOf<Of> extends {
            passes: infer Passed;
          }
        ? Overlaps<Value, Passed> extends true
          ? unknown
          : CannotPass<Value>
        : unknown
  : unknown;

declare type Meant<Name extends string, Known> = Known extends string
  ? IsOneSlip<Differing<Lowercase<Name>, Lowercase<Known>>, Known> extends true
    ? Known
    : never
  : never;

declare type MeantBeneath<Path, Value> = Path extends [infer Key extends string, ...infer Rest]
  ? Key extends KeysOf<Value>
    ? MeantBeneath<Rest, ItemOf<Beneath<Value, Key>>>
    : Key extends `${number}` | ''
      ? MeantBeneath<Rest, Value>
      : None extends Record<Key, 0>
        ? never
        : Meant<Key, KeysOf<Value>>
  : never;

declare type MemberOfAny<Value, Key> = Value extends unknown ? Value[Key & keyof Value] : never;

declare type Message = Template | ((params: Params, state: State) => string);

declare type Messages<Code extends string = string> = Readonly<Record<Code, Message>>;

declare const minLength: <const O extends FieldOptions = None>(
  min: number,
  options?: ExactOptions<O, FieldOptions>,
) => ValidatorOf<'minLength', TypedOptions<O>>;

declare interface MinYearOption {
  readonly minYear?: number | undefined;
}

declare const missing: BareRule;

declare type MissingNames<F, In extends Mode> = {
  [Name in keyof F]-?: true extends MayBeMissing<F[Name], In> ? Name : never;
}[keyof F];

declare type Mistyped<A, B, Known> =
  Drop<Drop<Drop<Drop<Known>>>> extends '' ? never : AfterLetter<A> & AfterLetter<B>;

declare type Mode = 'loose' | 'strict';

declare type ModelArgument<Given, Name> = Given & Having<Given, Name>;

declare type ModelOrMap<Model> = Model | AnyMap;

declare function modelValidator<Name extends string>(
  fields: Readonly<Record<Name, AnyRule | readonly AnyRule[]>>,
): ModelValidator<object, Name>;

declare function modelValidator<Model extends object = never>(
  fields: NoInfer<FieldRules<Model>>,
): ModelValidator<Model>;

declare interface ModelValidator<Model = object, Name = never> extends BuiltInRule<
  Nullable<ModelOrMap<Model>>
> {
  validate<Given extends ModelOrMap<Model>>(
    model: ModelArgument<Given, Name>,
    errors: Errors,
    options?: WithState<ValidateOptions>,
  ): boolean;
  validateAsync<Given extends ModelOrMap<Model>>(
    model: ModelArgument<Given, Name>,
    errors: Errors,
    options?: WithState<ValidateOptions>,
  ): Promise<boolean>;
}

declare type ModeOf<Given, Above extends Mode> = 'strict' extends keyof Given
  ? Given extends {
      strict: true;
    }
    ? 'strict'
    : 'loose'
  : Above;

declare const must: <Value>(holds: Condition<Value>, options?: RuleOptions) => BuiltInRule<Value>;

declare type NamedValidators = Readonly<Record<string, Validator | ((argument: string) => Validator)>>;

declare type NameFor<Value> = {
  [Name in keyof Provided]: Provided[Name] extends Value ? Name : never;
}[keyof Provided];

declare type NameThatBearsOnTypes =
  | 'notEmpty'
  | 'ifEmpty'
  | 'ifMissing'
  | 'ifInvalid'
  | 'ifInvalidValue'
  | 'strict'
  | 'useSet'
  | 'testValueList'
  | 'allowExtraFields'
  | 'filterExtraFields'
  | 'ignoreKeyMissing'
  | 'ifKeyMissing'
  | 'preValidators';

declare function negotiateLocale(
  acceptLanguage: string | readonly string[] | null | undefined,
  catalogues?: readonly Locale[],
): TranslatedLocale;

declare const nestedVariables: <const O extends NestedVariablesOptions = None>(
  options?: ExactOptions<O, NestedVariablesOptions>,
) => ValidatorOf<'nestedVariables', TypedOptions<O>>;

declare interface NestedVariablesOptions extends FieldOptions {
  readonly schema?: Validator | undefined;
}

declare interface NetworkOptions extends FieldOptions {
  readonly timeout?: number | undefined;
  readonly acceptUnchecked?: boolean | undefined;
  readonly resolver?: DnsResolver | undefined;
}

declare type NewNames = string | Readonly<Record<string, string>> | ReadonlyMap<string, string> | Rename;

declare type Next<Step, Before extends readonly Validator[]> =
  | (Step & Takes<ValueAfter<Before>> & NoInfer<OnceKnown<MayFollow<Before, Step>, unknown>>)
  | (Takes<ValueAfter<Before>> & {
      readonly '~never': never;
    });

declare type None = NonNullable<unknown>;

declare const noneFormatter: (message: string | Markup) => string;

declare const notEmpty: <const O extends FieldOptions = None>(
  options?: ExactOptions<O, FieldOptions>,
) => ValidatorOf<
  'notEmpty',
  WithOptions<
    {
      notEmpty: true;
    },
    O
  >
>;

declare interface Notices {
  info(text?: Content, attributes?: Attributes): Markup;
  warning(text?: Content, attributes?: Attributes): Markup;
}

declare const notNull: BareRule;

declare type Nullable<T> = T | null | undefined;

declare const number: <const O extends NumberOptions = None>(
  options?: ExactOptions<O, NumberOptions>,
) => ValidatorOf<'number', TypedOptions<O>>;

declare interface NumberOptions<Bound = number> extends FieldOptions {
  readonly min?: Bound | undefined;
  readonly max?: Bound | undefined;
  readonly localized?: boolean | undefined;
}

declare interface NunjucksOptions extends PreprocessOptions {
  readonly tags?: Readonly<Partial<Record<Delimiter, string>>> | undefined;
}

declare type OmissibleIn<Own extends Inputs, Given, Above extends Mode> = Above extends unknown
  ? ModeOf<Given, Above> extends Own['omissibleIn']
    ? Choose<Option<Given, 'notEmpty', false>, never, Above>
    : never
  : never;

declare type OnceKnown<Result, Meanwhile> = ({
  [undecided: string]: Meanwhile;
} & {
  known: Result;
})[KeyOnceKnown<Result>];

declare type OnEmpty<Before, Empty, Given> = EmptyOutput<
  Empty extends Unchanged<unknown> ? Extract<Before, null> : Empty,
  Given
>;

declare function oneOf<const T, const O extends OneOfOptions = None>(
  list: Iterable<T> & object,
  options?: ExactOptions<O, OneOfOptions>,
): ValidatorOf<OneOf<T>, TypedOptions<O>>;

declare function oneOf(list: Iterable<unknown> & object, options?: OneOfRuleOptions): BuiltInRule;

declare interface OneOf<Choice> {
  readonly value: PerOption<Choice>;
  readonly empty: null;
  readonly form: PerOption<string>;
  readonly options: OneOfOptions;
  readonly loose: PerOption<Choice | Spelled<Choice>> | '' | null;
  readonly strict: PerOption<Choice | InJson<Choice>> | null;
  readonly omissibleIn: never;
}

declare interface OneOfOptions extends FieldOptions {
  readonly hideList?: boolean | undefined;
  readonly testValueList?: boolean | undefined;
  readonly labels?: Labels | undefined;
}

declare interface OneOfRuleOptions extends RuleOptions {
  readonly hideList?: boolean | undefined;
}

declare type OneOrMany<T> = T | OneOrMany<T>[];

declare type Only<Options> = Options & {
  readonly 'no unknown option': never;
};

declare type Option<Given, Name extends string, Otherwise = never> = Name extends keyof Given
  ? Given[Name] | (None extends Pick<Given, Name> ? Otherwise : never)
  : Otherwise;

declare function optional<V extends IsValidator<V>>(validator: V): MayBeAbsent<V>;

declare type OptionalNames<F, Given, In extends Mode> = true extends
  Option<Given, 'ignoreKeyMissing', false> | ('ifKeyMissing' extends keyof Given ? true : false)
  ? keyof F
  : MissingNames<F, In>;

declare type OptionNames = {
  [Name in keyof WrapperOptions]?: unknown;
};

declare const or: <Value, Model = unknown>(
  ...rules: RulesThenOptions<Value, Model>
) => BuiltInRule<Value, Model>;

declare const ORDERS: {
  mdy: string;
  us: string;
  'mm/dd/yyyy': string;
  dmy: string;
  euro: string;
  'dd/mm/yyyy': string;
  ymd: string;
  iso: string;
  'yyyy/mm/dd': string;
};

declare type Output<Value, Empty, Given> = Unnamed<
  Resolve<Value, Given> | EmptyOutput<Resolve<Empty, Given>, Given> | Fallbacks<Given>
>;

declare type Overlaps<A, B> = true extends (A extends B ? true : never) | (B extends A ? true : never)
  ? true
  : false;

declare interface PageHtml {
  readonly attributes: string;
  readonly head: string;
  readonly content: string;
}

declare type Params = Readonly<Record<string, unknown>>;

declare function parseLocale(source: string | Uint8Array, options?: LoadOptions): TranslatedLocale;

declare function parseSchema(html: string | Markup, options?: ParseSchemaOptions): Schema;

declare interface ParseSchemaOptions {
  readonly form?: string | undefined;
  readonly validators?: NamedValidators | undefined;
  readonly limits?: Partial<Pick<FillLimits, 'depth' | 'fields'>> | undefined;
}

declare interface PartialField<V extends Validator, Deep = false> extends Validator<
  Loosened<Infer<V>, Deep>,
  InferForm<V>
> {
  readonly '~standard': StandardProps<Aside<LoosenedInputs<V, Deep>>, Loosened<Infer<V>, Deep>>;
}

declare type PartialValue<Value> = Value extends Single
  ? Value
  : Value extends object
    ? {
        readonly [Key in keyof Value]?: PartialValue<Value[Key]> | null | undefined;
      }
    : Value;

declare type Path = (string | number)[];

declare type PerOption<T> = ByOption<'testValueList', OneOrMany<T>, T>;

declare const phoneNumber: <const O extends PhoneNumberOptions = None>(
  options?: ExactOptions<O, PhoneNumberOptions>,
) => ValidatorOf<'phoneNumber', TypedOptions<O>>;

declare interface PhoneNumberOptions extends FieldOptions {
  readonly defaultCountry?: string | undefined;
}

declare function pipe<A extends IsValidator<A>, B extends IsValidator<B>>(
  a: A,
  b: Next<B, [A]>,
): ValidatorOf<Around<PipeValue<[A, B]>, A>>;

declare function pipe<A extends IsValidator<A>, B extends IsValidator<B>, C extends IsValidator<C>>(
  a: A,
  b: Next<B, [A]>,
  c: Next<C, [A, B]>,
): ValidatorOf<Around<PipeValue<[A, B, C]>, A>>;

declare function pipe<
  A extends IsValidator<A>,
  B extends IsValidator<B>,
  C extends IsValidator<C>,
  D extends IsValidator<D>,
>(
  a: A,
  b: Next<B, [A]>,
  c: Next<C, [A, B]>,
  d: Next<D, [A, B, C]>,
): ValidatorOf<Around<PipeValue<[A, B, C, D]>, A>>;

declare function pipe<const Steps extends readonly V[]>(
  ...steps: Steps & (Steps['length'] extends 2 | 3 | 4 ? never : unknown) & Fitting<Steps>
): ValidatorOf<Around<PipeValue<Steps>, Steps[0]>>;

declare type PipeValue<Steps> = Steps extends readonly [infer First extends Validator, ...infer Rest]
  ? Fold<Infer<First>, IsFilled<First>, Rest>
  : unknown;

declare const plain: Theme;

declare function plainSubmission(
  schema: StandardSchemaV1,
  submission: Pick<InvalidSubmission, 'input'> & {
    readonly errors?: Errors;
  },
  errors?: Errors,
): PlainSubmission;

declare interface PlainSubmission {
  readonly input: Record<string, string | string[]>;
  readonly errors: Errors;
}

declare const plainText: <const O extends FieldOptions = None>(
  options?: ExactOptions<O, FieldOptions>,
) => ValidatorOf<'plainText', TypedOptions<O>>;

declare function postalCode<const O extends FieldOptions = None>(
  country: string,
  options?: ExactOptions<O, FieldOptions>,
): ValidatorOf<'postalCode', TypedOptions<O>>;

declare const postalCodeInCountry: <const CountryField extends string, const CodeField extends string>(
  countryField: CountryField,
  postalCodeField: CodeField,
  options?: FieldOptions,
) => FormValidator<CountryField | CodeField>;

declare const predicate: <Model>(
  holds: Condition<Model>,
  options?: RuleOptions,
) => BuiltInRule<unknown, Model>;

declare type Predicate<Value> = (value: Value, state: State) => Awaitable<unknown>;

declare function prepare(html: string | Markup): PreparedPage;

declare interface PreparedPage {
  render(defaults?: FillDefaults, errors?: FillErrors, options?: FillOptions): string;
}

declare function preprocess(source: string, options?: NunjucksOptions): string;

declare function preprocess(source: string, options?: EjsOptions): string;

declare function preprocess(source: string, options?: EtaOptions): string;

declare function preprocess(source: string, options?: PreprocessOptions): string;

declare function preprocess(source: string, options?: LiquidOptions): string;

declare interface PreprocessOptions extends WidgetOptions {
  readonly filename?: string | undefined;
  readonly models?: readonly string[] | undefined;
  readonly whitespace?: boolean | undefined;
  readonly inline?: TemplateLoader | undefined;
}

declare function preprocessWith(dialect: Dialect, source: string, options?: PreprocessOptions): string;

declare interface Provided {
  string: string;
  number: number;
  int: number;
  bigint: bigint;
  boolean: boolean;
  date: Date;
  time: Time;
  bytes: Uint8Array;
}

declare type Provider<Value = unknown> =
  | Pick<Validator<Value | null | undefined>, 'toValue' | '~standard'>
  | ((text: string, state: State) => Value | null);

declare function range(
  options: RangeOptions<number | bigint | string>,
): BuiltInRule<Nullable<number | bigint | string>>;

declare function range(options: RangeOptions<Date>): BuiltInRule<Nullable<Date>>;

declare function range(options: RangeOptions<Time>): BuiltInRule<Nullable<Time>>;

declare interface RangeOptions<T> extends RuleOptions {
  readonly min?: Bound<T>;
  readonly max?: Bound<T>;
}

declare type Readable<Value, Name> = [Name] extends [never]
  ? Value
  : Pick<Value, Name & keyof Value> & Partial<Value>;

declare interface Reads<Name> {
  readonly '~reads'?: Name;
}

declare function readSubmission<Schema extends StandardSchemaV1>(
  source: AnyRequest | FormData | URLSearchParams,
  schema: Schema,
  options?: SubmissionOptions,
): Promise<Submission<Infer<Schema>>>;

declare function record<Item extends IsValidator<Item>, const O extends RecordOptions = None>(
  item: Item,
  options?: ExactOptions<O, RecordOptions>,
): ValidatorOf<RecordOf<Item>, TypedOptions<O>>;

declare interface RecordOf<Item extends Validator> {
  readonly value: Record<string, Infer<Item>>;
  readonly empty: never;
  readonly form: Record<string, InferForm<Item>>;
  readonly options: RecordOptions;
  readonly loose: Record<string, InputOf<Item, 'loose'>>;
  readonly strict: Record<string, InputOf<Item, 'strict'>>;
  readonly omissibleIn: 'loose';
}

declare interface RecordOptions extends FieldOptions {
  readonly keys?: Validator | undefined;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}

declare const regex: <const O extends RegexOptions = None>(
  pattern: RegExp | string,
  options?: ExactOptions<O, RegexOptions>,
) => ValidatorOf<'regex', TypedOptions<O>>;

declare function regex(pattern: RegExp | string, options?: RegexRuleOptions): BuiltInRule<Text>;

declare interface RegexOptions extends FieldOptions {
  readonly regexOps?: readonly string[] | undefined;
}

declare interface RegexRuleOptions extends RuleOptions {
  readonly negated?: boolean | undefined;
}

declare type Rejected = Pick<InvalidSubmission, 'errors' | 'input' | 'locale' | 'refill'>;

declare const relativeDate: (options: RelativeOptions<DateSpan>) => BuiltInRule<Nullable<Date>>;

declare const relativeDateTime: (options: RelativeOptions) => BuiltInRule<Nullable<Date>>;

declare interface RelativeOptions<Distance = TimeSpan> extends RuleOptions {
  readonly min?: Distance | undefined;
  readonly max?: Distance | undefined;
  readonly timeZone?: TimeZone | undefined;
  readonly now?: (() => Date) | undefined;
}

declare function relativeTimestamp(options: RelativeTimestampOptions): BuiltInRule<Nullable<number>>;

declare interface RelativeTimestampOptions extends RelativeOptions {
  readonly unit?: 'seconds' | 'milliseconds' | undefined;
}

declare function rename(html: string | Markup, names: NewNames): string;

declare type Rename = (name: string) => string | undefined;

declare function render(
  html: string | Markup,
  defaults?: FillDefaults,
  errors?: FillErrors,
  options?: FillOptions,
): string;

declare class RequestError extends Error {
  readonly status: 400 | 413 | 415;
  readonly code:
    | 'aborted'
    | 'badEncoding'
    | 'malformed'
    | 'tooLarge'
    | 'unknownCharset'
    | 'unknownCompression'
    | 'unknownType';
  readonly name = 'RequestError';
  readonly expose = true;
  constructor(
    status: 400 | 413 | 415,
    code:
      | 'aborted'
      | 'badEncoding'
      | 'malformed'
      | 'tooLarge'
      | 'unknownCharset'
      | 'unknownCompression'
      | 'unknownType',
    message: string,
  );
}

declare interface RequestLimits extends Limits {
  readonly body: number;
  readonly bodyWithFiles: number;
}

declare const required: BareRule;

declare const requireIfMatching: <const Field extends string, const Other extends string>(
  field: Field,
  options: RequireIfMatchingOptions<Other>,
) => FormValidator<NoInfer<Field | Other>, RequireIfMatchingOptions>;

declare interface RequireIfMatchingOptions<Name extends string = string> extends FieldOptions {
  readonly expectedValue: unknown;
  readonly requiredFields: readonly Name[];
}

declare const requireIfMissing: <const Field extends string, const Other extends string>(
  field: Field,
  options: RequireIfOptions<Other>,
) => FormValidator<NoInfer<Field | Other>, RequireIfOptions>;

declare interface RequireIfOptions<Name extends string = string> extends FieldOptions {
  readonly missing?: Name | undefined;
  readonly present?: Name | undefined;
}

declare const requireIfPresent: typeof requireIfMissing;

declare type Resolve<Value, Given> =
  Value extends Unchanged<infer Inner>
    ? Inner
    : Value extends ByOption<infer Name, infer IfTrue, infer Otherwise>
      ? Choose<Option<Given, Name, false>, IfTrue, Otherwise>
      : Value;

declare type Result<Value> =
  | {
      ok: true;
      value: Value;
    }
  | {
      ok: false;
      issues: Issue[];
      errors: Errors;
    };

declare type Reverse<List> = List extends readonly [infer First extends Validator, ...infer Rest]
  ? [...Reverse<Rest>, First]
  : [];

declare type RowOf<Value> = Value extends readonly (infer Item)[] ? Item : Value;

declare type Rule<Value = unknown, Model = unknown> =
  BuiltInRule<Value, Model> | RuleFunction<Value, Model> | Validator;

declare interface RuleContext<Model = unknown> {
  readonly model: Model;
  readonly field: string;
  readonly state: State;
  readonly fail: (message: Message, params?: Params) => Failure;
}

declare type RuleFunction<Value = unknown, Model = unknown> = (
  value: Value,
  context: RuleContext<Model>,
) => Awaitable<Answer>;

declare interface RuleOptions {
  readonly message?: Message | undefined;
}

declare type Rules<Value, Model> = Rule<Value, Model> | readonly Rule<Value, Model>[];

declare type RulesThenOptions<Value, Model> = Rule<Value, Model>[] | [...Rule<Value, Model>[], RuleOptions];

declare function schema<F extends AreValidators<F>, const O extends object = None>(
  fields: F,
  options?: SchemaArgument<F, O>,
): Schema<F, TypedOptions<O>>;

declare interface Schema<F extends Fields = Fields, Given = None> extends Conversions<SchemaTypes<F, Given>> {
  readonly fields: F;
  with<const More extends object = None>(
    options: SchemaArgument<F, More>,
  ): Schema<F, WithOptions<Given, More>>;
  extend<More extends Fields>(fields: More): Schema<Extended<F, More>, Given>;
  pick<Name extends keyof F & string>(...names: (Name | readonly Name[])[]): Schema<Pick<F, Name>, Given>;
  omit<Name extends keyof F & string>(...names: (Name | readonly Name[])[]): Schema<Omit<F, Name>, Given>;
  partial<const Deep extends boolean = false>(options?: {
    readonly deep?: Deep | undefined;
  }): Schema<
    {
      [K in keyof F]: PartialField<F[K], Deep>;
    },
    Given
  >;
}

declare type SchemaArgument<F extends Fields, Given> = ExactOptions<
  Given,
  SchemaOptions<NoInfer<F>>,
  SchemaOptionNames
>;

declare type SchemaOptionNames = {
  [Name in keyof SchemaOptions]?: unknown;
};

declare interface SchemaOptions<F extends Fields = Fields> extends FieldOptions {
  readonly preValidators?: readonly Validator[] | undefined;
  readonly chainedValidators?: readonly (Validator & Reads<keyof F> & Takes<Values<F>>)[] | undefined;
  readonly allowExtraFields?: boolean | undefined;
  readonly filterExtraFields?: boolean | undefined;
  readonly ifKeyMissing?: unknown;
  readonly ignoreKeyMissing?: boolean | undefined;
}

declare interface SchemaTypes<F extends Fields, Given> {
  readonly value: SchemaValue<F, Given>;
  readonly shown: Partial<SchemaValue<F, Given>>;
  readonly form: {
    -readonly [K in keyof F]: InferForm<F[K]>;
  };
  readonly inputs: Aside<InputsWith<GroupInputs<F, Given>, Given>>;
}

declare type SchemaValue<F extends Fields, Given> = Unnamed<
  WithExtras<Known<F, Given>, Given> | EmptyOutput<never, Given> | Fallbacks<Given>
>;

declare const scientific: BareRule<Text>;

declare type Secret = string | Uint8Array | readonly (string | Uint8Array)[];

declare interface SeenControl {
  readonly tag: string;
  readonly name: string;
  readonly type: string;
  readonly attributes: Readonly<Record<string, string>>;
}

declare interface SelfDescribing<Value = unknown> {
  readonly '~standard': StandardJSONSchemaV1.Props<unknown, Value>;
}

declare type Sent<Input> = unknown extends Input ? NonNullable<unknown> | null : Input | null;

declare const set: <const O extends SetOptions = None>(
  options?: ExactOptions<O, SetOptions>,
) => ValidatorOf<'set', TypedOptions<O>>;

declare interface SetOptions extends FieldOptions {
  readonly useSet?: boolean | undefined;
}

declare function signedString<const O extends SignedStringOptions = None>(
  secret: Secret,
  options?: ExactOptions<O, SignedStringOptions>,
): ValidatorOf<Converter<string, string, SignedStringOptions>, TypedOptions<O>>;

declare interface SignedStringOptions extends FieldOptions {
  readonly maxAge?: number | undefined;
  readonly purpose?: string | undefined;
  readonly now?: (() => Date) | undefined;
}

declare function simpleFormValidator<Values = FormValues>(
  validate: FormFunction<Values>,
  options?: SimpleFormValidatorOptions & {
    readonly validatePartialForm?: false | undefined;
  },
): FormValidator<never, SimpleFormValidatorOptions> & Takes<Values>;

declare function simpleFormValidator<Values = FormValues>(
  validate: FormFunction<Partial<Values>>,
  options: SimpleFormValidatorOptions,
): FormValidator<never, SimpleFormValidatorOptions> & Takes<Values>;

declare interface SimpleFormValidatorOptions extends FieldOptions {
  readonly validatePartialForm?: boolean | undefined;
}

declare interface Single<Value, Options, Json, Also = never> {
  readonly value: Value;
  readonly empty: null;
  readonly form: string;
  readonly options: Options;
  readonly loose: string | Json | Also | null;
  readonly strict: Json | null;
  readonly omissibleIn: never;
}

declare type Single = string | number | bigint | boolean | Date | Blob | Time | Uint8Array;

declare type Single =
  string | number | bigint | boolean | Date | Time | Blob | Uint8Array | ReadonlySet<unknown>;

declare type Sized =
  | string
  | {
      readonly length: number;
    }
  | {
      readonly size: number;
    };

declare const slug: BareRule<Text>;

declare type SomeFields<Model> = object extends Model ? Readonly<Record<string, unknown>> : Partial<Model>;

declare type Sorted<F extends Fields> = {
  -readonly [K in keyof F as MayBeUndefined<F[K]> extends true ? never : K]: Infer<F[K]>;
} & {
  -readonly [K in keyof F as MayBeUndefined<F[K]> extends true ? K : never]?: Infer<F[K]>;
};

declare type Span<Unit extends string> = Readonly<Partial<Record<Unit, number>>>;

declare type Spelled<Choice> = Choice extends string | number | bigint | boolean ? `${Choice}` : string;

declare interface StandardProps<Sent, Value> extends StandardSchemaV1.Props<unknown, Value> {
  readonly types?:
    | {
        readonly input: Unpacked<Sent>['loose'];
        readonly output: Value;
      }
    | undefined;
  readonly '~inputs'?: Sent;
}

declare type State = KnownState & Readonly<Record<string, unknown>>;

declare type StateArgument = State | (KnownState & object);

declare interface StatedInputs<Props extends StandardSchemaV1.Props> {
  readonly loose: NonNullable<Props['types']>['input'];
  readonly strict: NonNullable<Props['types']>['input'];
  readonly omissibleIn: never;
}

declare interface Step<Value = unknown> {
  readonly title: Wording;
  readonly fields: readonly (unknown extends Value ? string : FieldKey<Value>)[];
  readonly when?: ((answers: Value) => boolean) | undefined;
}

declare interface StopOption {
  readonly stop?: boolean | undefined;
}

declare type Stored<Value> = PartialValue<Value> | null | undefined;

declare const string: <const O extends StringOptions = None>(
  options?: ExactOptions<O, StringOptions>,
) => ValidatorOf<'string', TypedOptions<O>>;

declare const stringBool: <const O extends StringBoolOptions = None>(
  options?: ExactOptions<O, StringBoolOptions>,
) => ValidatorOf<'stringBool', TypedOptions<O>>;

declare interface StringBoolOptions extends FieldOptions {
  readonly trueValues?: readonly string[] | undefined;
  readonly falseValues?: readonly string[] | undefined;
}

declare interface StringOptions extends FieldOptions {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly listJoiner?: string | undefined;
}

declare function stripField<const O extends FieldOptions = None>(
  name: string,
  options?: ExactOptions<O, FieldOptions>,
): ValidatorOf<'stripField', TypedOptions<O>>;

declare type Submission<Value> = ValidSubmission<Value> | InvalidSubmission;

declare interface SubmissionOptions {
  readonly locales?: readonly Locale[] | undefined;
  readonly state?: StateArgument | undefined;
  readonly limits?: Partial<RequestLimits> | undefined;
  readonly ignoreUnknown?:
    | {
        readonly form?: boolean;
        readonly json?: boolean;
      }
    | undefined;
  readonly tokens?: FormTokens | undefined;
  readonly body?: unknown;
}

declare interface Submitted {
  readonly input: FormData | URLSearchParams | Record<string, unknown>;
  readonly locale: Locale | undefined;
  readonly refill: (
    html: string,
    options?: FillOptions & {
      readonly errors?: Errors;
    },
  ) => string;
}

declare type Suggestions<Sent, Value> = {
  [
    Name in keyof Sent as Name extends KeysOf<Value>
      ? never
      : [MeantBeneath<Keys<Name>, Value>] extends [never]
        ? never
        : Name
  ]: DidYouMean<MeantBeneath<Keys<Name>, Value>>;
};

declare type Swapped<Text> = Text extends `${infer First}${infer Second}${infer Rest}`
  ? `${Second}${First}${Rest}`
  : never;

declare type Syntax = 'javascript' | 'jinja' | 'handlebars' | 'liquid';

declare function tag(name: string, attributes?: Attributes, ...children: Content[]): Markup;

declare type Tagged<Tag extends string, B extends Branches> = Unnamed<
  {
    [Name in keyof B]: Tag extends keyof B[Name]['fields']
      ? Infer<B[Name]>
      : Flat<Record<Tag, TagValue<Name>> & Infer<B[Name]>>;
  }[keyof B]
>;

declare type TaggedInput<Tag extends string, B extends Branches, In extends Mode> = Unnamed<
  {
    [Name in keyof B]: Tag extends keyof B[Name]['fields']
      ? InputOf<B[Name], In>
      : Flat<Record<Tag, TagInput<Name, In>> & InputOf<B[Name], In>>;
  }[keyof B]
>;

declare function taggedUnion<
  const Tag extends string,
  B extends AreBranches<B>,
  const O extends TaggedUnionOptions = None,
>(
  tag: Tag,
  branches: B,
  options?: ExactOptions<O, TaggedUnionOptions>,
): ValidatorOf<UnionOf<Tag, B>, TypedOptions<O>>;

declare interface TaggedUnionOptions extends FieldOptions {
  readonly labels?: Labels | undefined;
}

declare type TagInput<Name, In extends Mode> = Unnamed<
  | TagValue<Name>
  | (Name extends `${infer Flag extends boolean}` ? Flag : never)
  | (In extends 'loose' ? `${Name & (string | number)}` : never)
>;

declare type TagValue<Name> = Name extends `${infer N extends number}` ? N : Name;

declare interface Takes<Input> {
  readonly '~takes'?: (input: Input) => void;
}

declare type Template = string | readonly [one: string, other: string];

declare class TemplateError extends Error {
  readonly filename: string | undefined;
  readonly line: number;
  readonly column: number;
  readonly name = 'TemplateError';
  constructor(problem: string, filename: string | undefined, line: number, column: number);
}

declare function templateHelpers(options?: WidgetOptions): Helpers;

declare type TemplateLoader = (
  name: string,
  from: string | undefined,
) => {
  readonly filename: string;
  readonly source: string;
};

declare interface TemplateTag {
  readonly kind: 'output' | 'statement' | 'verbatim';
  readonly start: number;
  readonly codeStart: number;
  readonly codeEnd: number;
  readonly end: number;
}

declare type Text = Nullable<string>;

declare interface Theme {
  readonly classes: Readonly<Partial<Record<ThemePart, string>>>;
  readonly errorClasses: Readonly<Partial<Record<InvalidPart, string>>>;
  readonly formAttributes?: Readonly<Record<string, string | boolean>> | undefined;
  readonly head: string;
  field(html: FieldHtml, field: FieldView): string;
  fieldset(html: FieldsetHtml, field: FieldView): string;
  choice(html: ChoiceHtml): string;
  branch(html: { readonly attributes: string; readonly fields: string }): string;
  error(html: { readonly id: string; readonly prefix: string; readonly messages: string }): string;
  summary(html: { readonly attributes: string; readonly heading: string; readonly items: string }): string;
  page(html: PageHtml): string;
}

declare type ThemePart =
  | InvalidPart
  | 'form'
  | 'label'
  | 'groupLegend'
  | 'legend'
  | 'hint'
  | 'optional'
  | 'radios'
  | 'checkboxes'
  | 'dateParts'
  | 'datePart'
  | 'dateInput'
  | 'yearInput'
  | 'keptFile'
  | 'readOnly'
  | 'row'
  | 'rowLegend'
  | 'buttons'
  | 'submit'
  | 'button'
  | 'link'
  | 'removeButton'
  | 'summaryLink'
  | 'hiddenText'
  | 'heading'
  | 'caption'
  | 'reviewHead'
  | 'reviewHeading'
  | 'answers'
  | 'innerAnswers'
  | 'answerRow'
  | 'question'
  | 'answer'
  | 'groupQuestion'
  | 'groupAnswer';

declare interface Time {
  hour: number;
  minute: number;
  second: number;
  millisecond?: number;
}

declare const timeConverter: <const O extends TimeConverterOptions = None>(
  options?: ExactOptions<O, TimeConverterOptions>,
) => ValidatorOf<'timeConverter', TypedOptions<O>>;

declare interface TimeConverterOptions extends FieldOptions, TimeStyle {
  readonly localized?: boolean | undefined;
}

declare type TimeSpan = Span<(typeof ALL_UNITS)[number]>;

declare interface TimeStyle {
  readonly useAmpm?: boolean | 'optional' | undefined;
  readonly useSeconds?: boolean | 'optional' | undefined;
  readonly preferAmpm?: boolean | undefined;
}

declare type TimeZone = string | ((state: State) => string);

declare function toJson<V extends Validator>(
  validator: V,
  value: Parameters<V['fromValue']>[0],
  state?: StateArgument,
): unknown;

declare function toJsonSchema(validator: Validator, options?: JsonSchemaOptions): JsonSchema;

declare interface Traits extends Inputs {
  readonly value: unknown;
  readonly empty: unknown;
  readonly form: unknown;
  readonly options: unknown;
  readonly passes?: unknown;
}

declare type TraitsOf<Of extends ValidatorKind> = Of extends keyof BuiltIns ? BuiltIns[Of] : Of;

declare interface TranslatedLocale extends Locale {
  readonly language: string;
}

declare type Translations = Readonly<Record<string, string | readonly string[]>>;

declare function tryUpdateModel<Model extends object>(
  model: Model,
  values: unknown,
  errors: Errors,
  options?: WithState<NoInfer<UpdateOptions<Model>>>,
): boolean;

declare function tuple<const Items extends readonly Validator[], const O extends FieldOptions = None>(
  items: Items,
  options?: ExactOptions<O, FieldOptions>,
): ValidatorOf<TupleOf<Items>, TypedOptions<O>>;

declare type TupleInput<Items, In extends Mode> = Unnamed<
  | {
      -readonly [At in keyof Items]: InputOf<Items[At], In>;
    }
  | (Items extends readonly [...infer Before, infer Last]
      ? true extends MayBeMissing<Last, In>
        ? TupleInput<Before, In>
        : never
      : never)
>;

declare interface TupleOf<Items extends readonly Validator[]> {
  readonly value: {
    -readonly [At in keyof Items]: Infer<Items[At]>;
  };
  readonly empty: never;
  readonly form: {
    -readonly [At in keyof Items]: InferForm<Items[At]>;
  };
  readonly options: FieldOptions;
  readonly loose: TupleInput<Items, 'loose'>;
  readonly strict: TupleInput<Items, 'strict'>;
  readonly omissibleIn: [] extends TupleInput<Items, 'loose'> ? 'loose' : never;
}

declare type TypedOptions<Given> = OnceKnown<Keeping<Given, keyof Given & NameThatBearsOnTypes>, Given>;

declare interface Unchanged<Value> {
  readonly '~unchanged': Value;
}

declare interface UnionOf<Tag extends string, B extends Branches> {
  readonly value: Tagged<Tag, B>;
  readonly empty: never;
  readonly form: Record<string, unknown>;
  readonly options: TaggedUnionOptions;
  readonly loose: TaggedInput<Tag, B, 'loose'>;
  readonly strict: TaggedInput<Tag, B, 'strict'>;
  readonly omissibleIn: true extends ChosenByNothing<Tag, B> ? 'loose' : never;
}

declare type Unique<Item> =
  boolean | (Item extends object ? keyof Item & string : never) | ((item: Item, state: State) => unknown);

declare type Unnamed<T> = T;

declare type Unpacked<Sent> = Sent extends Aside<infer Known extends Inputs> ? Known : Inputs;

declare interface UpdateOptions<Model = Record<string, unknown>> extends KnownState, FormatOptions {
  readonly only?: readonly FieldPath<Model>[] | undefined;
  readonly except?: readonly FieldPath<Model>[] | undefined;
  readonly checkboxes?: readonly FieldPath<Model>[] | undefined;
  readonly fields?: FieldProviders<Model> | undefined;
  readonly providers?: Readonly<Record<string, Provider>> | undefined;
  readonly limits?: Partial<Limits> | undefined;
}

declare interface Upload<Input, Form> extends Omit<
  Converter<File, Input, f.FileOptions, null, Form>,
  'omissibleIn'
> {
  readonly omissibleIn: 'loose';
}

declare const url: <const O extends UrlOptions = None>(
  options?: ExactOptions<O, UrlOptions>,
) => ValidatorOf<'url', TypedOptions<O>>;

declare const urlExists: <const O extends UrlExistsOptions = None>(
  options?: ExactOptions<O, UrlExistsOptions>,
) => ValidatorOf<Converter<Unchanged<string>, string, UrlExistsOptions>, TypedOptions<O>>;

declare interface UrlExistsOptions extends NetworkOptions {
  readonly allowPrivate?: boolean | ((address: string) => boolean) | undefined;
  readonly maxRedirects?: number | undefined;
  readonly connect?: ((target: { host: string; port: number }) => Socket) | undefined;
}

declare interface UrlOptions extends FieldOptions {
  readonly addHttp?: boolean | undefined;
  readonly requireTld?: boolean | undefined;
  readonly allowIdna?: boolean | undefined;
}

declare const urlSafeBase64: BareRule<Text>;

declare const usState: <const O extends UsStateOptions = None>(
  options?: ExactOptions<O, UsStateOptions>,
) => ValidatorOf<'usState', TypedOptions<O>>;

declare const usStateChoices: () => Choice[];

declare interface UsStateOptions extends CodeListOptions {
  readonly extraStates?: readonly string[] | undefined;
}

declare const uuid: <const O extends UuidOptions = None>(
  options?: ExactOptions<O, UuidOptions>,
) => ValidatorOf<'uuid', TypedOptions<O>>;

declare interface UuidOptions extends FieldOptions {
  readonly version?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | undefined;
}

declare type V = Validator;

declare interface ValidateOptions extends KnownState, StopOption {
  readonly limits?: Partial<Limits> | undefined;
}

declare class ValidationContext {
  #private;
  readonly errors: Errors;
  locale: Locale | undefined;
  constructor(options?: WithState<ValidationContextOptions>);
  validate<Model, Name, Given extends ModelOrMap<Model>>(
    model: ModelArgument<Given, Name>,
    validator: ModelValidator<Model, Name>,
    options?: WithState<ValidateOptions>,
  ): boolean;
  validateAsync<Model, Name, Given extends ModelOrMap<Model>>(
    model: ModelArgument<Given, Name>,
    validator: ModelValidator<Model, Name>,
    options?: WithState<ValidateOptions>,
  ): Promise<boolean>;
  tryUpdateModel<Model extends object>(
    model: Model,
    values: unknown,
    options?: WithState<NoInfer<UpdateOptions<Model>>>,
  ): boolean;
  error(message: Message, field?: string, params?: Params): void;
}

declare interface ValidationContextOptions extends ValidateOptions {
  readonly errors?: Errors | undefined;
}

declare interface Validator<Value = unknown, Form = unknown> extends Conversions<CallTypes<Value, Form>> {
  with(
    options: Omit<FieldOptions, 'ifEmpty' | 'ifMissing' | 'ifInvalid' | 'ifInvalidValue' | 'notEmpty'>,
  ): Validator<Value, Form>;
  with(options: FieldOptions): Validator;
}

declare type ValidatorKind = keyof BuiltIns | Traits;

declare type ValidatorOf<Of extends ValidatorKind, Given = None> = Configurable<
  TraitsOf<Of>['value'],
  TraitsOf<Of>['options'],
  Given,
  TraitsOf<Of>['empty'],
  TraitsOf<Of>['form'],
  Aside<Of>
>;

declare interface ValidSubmission<Value> extends Submitted {
  readonly ok: true;
  readonly value: Value;
}

declare type ValueAfter<Before> = NonNullable<PipeValue<NoInfer<Before>>>;

declare type ValueAt<Value, Key> = Value extends unknown
  ? Key extends keyof Value
    ? Value[Key]
    : never
  : never;

declare type Values<F extends Fields> =
  true extends MayBeUndefined<F[keyof F]>
    ? WithAbsent<F>
    : {
        -readonly [K in keyof F]: Infer<F[K]>;
      };

declare type ViewAttributes = Readonly<Record<string, string | number | boolean>>;

declare type WellSpelt<Sent, Value> = NoInfer<
  OnceKnown<[Sent, Value] extends [unknown, unknown] ? Suggestions<Sent, Value> : never, unknown>
>;

declare type Whole =
  readonly unknown[] | Date | Time | Blob | Uint8Array | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;

declare function widget<Model extends object, Custom extends string = never>(
  model: Model | null | undefined,
  errors?: WidgetErrors | null,
  options?: FactoryOptions<Custom>,
): Widgets<Model, Custom>;

declare type WidgetErrors = Readonly<
  Record<string, string | Markup | readonly (string | Markup)[] | null | undefined>
>;

declare interface WidgetOptions<Custom extends string = string> {
  readonly classes?:
    | Readonly<
        Partial<
          Record<
            | ControlName
            | NoInfer<Custom>
            | `form${'Error' | 'Info' | 'Warning'}`
            | 'errorSummary'
            | 'invalid'
            | 'invalidLabel',
            string
          >
        >
      >
    | undefined;
  readonly formats?: Readonly<Record<string, FormatProvider>> | undefined;
  readonly widgets?: Readonly<Record<Custom, CustomWidget>> | undefined;
}

declare type Widgets<Model, Custom extends string = never> = FormWidgets & Fields<Model, Custom>;

declare type WithAbsent<F extends Fields> = Unnamed<{
  [K in keyof Sorted<F>]: Sorted<F>[K];
}>;

declare type WithEmpty<Input, Given> = Unnamed<
  | Choose<
      Option<Given, 'notEmpty', false>,
      Exclude<Input, null>,
      Input | ('ifEmpty' extends keyof Given ? null : never)
    >
  | ('ifMissing' extends keyof Given ? undefined : never)
>;

declare type WithExtras<Value, Given> =
  Option<Given, 'filterExtraFields', false> extends true
    ? Value
    : true extends Option<Given, 'allowExtraFields', false>
      ? Value & Record<string, unknown>
      : Value;

declare function withJsonSchema<V extends Validator>(validator: V): V & SelfDescribing<Infer<V>>;

declare type WithOptions<Given, More> = TypedOptions<Omit<Given, keyof More> & More>;

declare type WithState<Options> = (Options & State) | (Options & KnownState & object);

declare type Wording = string | Markup | ((state: State) => string | Markup);

declare function wrapper<Value, Input = string, Form = string, Empty = null, const O extends object = None>(
  options: WrapperOptions<Value, Input, Form, Empty> & {
    convertToValue: unknown;
  } & ExactOptions<O, OptionNames>,
): ValidatorOf<Converter<Value, Input, FieldOptions, Empty, Form | ''>, TypedOptions<O>>;

declare function wrapper<Value = string, Form = Value, Empty = null, const O extends object = None>(
  options?: WrapperOptions<Value, Value, Form, Empty> & ExactOptions<O, OptionNames>,
): ValidatorOf<Converter<Unchanged<Value>, Value, FieldOptions, Empty, Form | ''>, TypedOptions<O>>;

declare interface WrapperOptions<
  Value = unknown,
  Input = string,
  Form = unknown,
  Empty = unknown,
> extends FieldOptions {
  validateOther?(input: Input): unknown;
  convertToValue?(input: Input): Awaitable<Value>;
  validateValue?(value: Value): unknown;
  convertFromValue?(value: Value): Form;
  emptyValue?(input: unknown): Empty;
}

declare type Writable<T> = T extends readonly (infer Item)[] ? Item[] : T;
