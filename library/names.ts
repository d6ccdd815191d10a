// The types by which editors complete a chip's names, and tsc refuses a wrong literal but takes any plain string.
import type { ChipNames } from '../sim/contract.js';
import type { SIMULATOR_RULES } from '../sim/findings/own-rules.js';

interface AnyNames extends ChipNames {
  readonly instructions: Readonly<Record<string, string>>;
}

type NamesKey<Chip> = keyof Chip & `names of ${string}`;

/** The names of a generated chip, or of all in a union. A chip that was loaded at run time takes any name. */
type NamesOf<Chip> = Chip extends unknown
  ? [NamesKey<Chip>] extends [never]
    ? AnyNames
    : Extract<Chip[NamesKey<Chip>], ChipNames>
  : never;

type KeysOfEach<Union> = Union extends unknown ? keyof Union & string : never;
type MemberOfEach<Union, Key> = Union extends unknown ? Union[Key & keyof Union] & string : never;

export type InstructionOf<Chip> = KeysOfEach<NamesOf<Chip>['instructions']>;
export type FieldOf<Chip, Instruction> = string extends Instruction
  ? string
  : MemberOfEach<NamesOf<Chip>['instructions'], Instruction>;
export type RegisterOf<Chip> = NamesOf<Chip>['register'];
export type ValueOf<Chip> = NamesOf<Chip>['register' | 'signal'];
export type BusOf<Chip> = NamesOf<Chip>['bus'];
export type SettingOf<Chip> = NamesOf<Chip>['setting'] | `glass-${'seg' | 'com' | 'v0' | 'bias'}`;
export type PinOf<Chip> = NamesOf<Chip>['pin'];
/** The common roles' names work on every chip. */
export type PinAliasOf<Chip> =
  NamesOf<Chip>['pinAlias'] | 'CSB' | 'RESETB' | 'RS' | `DB${'' | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7}`;
export type RuleOf<Chip> = NamesOf<Chip>['rule'] | (typeof SIMULATOR_RULES)[number] | RuleOfReader;

/** The rules that the readers of captures, tables and source code raise. A test holds this list to docs/rules.md. */
type RuleOfReader =
  | 'bit-order'
  | 'bits-slipped'
  | 'capture-incomplete'
  | 'capture-too-coarse'
  | 'chip-guessed'
  | 'ends-mid-transfer'
  | 'levels-assumed'
  | 'lines-swapped'
  | 'no-traffic'
  | 'pins-assumed'
  | 'pins-tied'
  | 'radix-assumed'
  | 'selects-assumed'
  | 'source-read'
  | 'source-unclear'
  | 'starts-late'
  | 'starts-mid-byte'
  | 'table-read'
  | 'test-card'
  | 'times-assumed'
  | 'wrong-bus';

/** `Given` if it is `string` or a pattern such as `DB${number}`, which only the run can check. */
type IfOpen<Given extends string> = Given extends unknown
  ? Record<never, never> extends Record<Given, 1>
    ? Given
    : never
  : never;

type Plain<Name extends string> = Name extends `${infer Head}/${infer Tail}`
  ? Plain<`${Head}${Tail}`>
  : Uppercase<Name>;

/** `Given` if it is open, or is one of `Known` in another letter case or with other slashes. */
type IfLike<Given extends string, Known extends string> =
  | IfOpen<Given>
  | (string extends Known
      ? Given
      : Given extends unknown
        ? Plain<Given> extends Plain<Known>
          ? Given
          : never
        : never);

/**
 * `Then` if `Name` is `string`, or a type parameter of a user's own generic function. For a type parameter tsc leaves a
 * conditional type unsolved, but it solves an index from the parameter's constraint.
 */
type IfAnyString<Name, Then> = { yes: Then; no: never }[Name extends unknown
  ? string extends Name
    ? 'yes'
    : 'no'
  : never];

/** `Then` if the name that is given, or the chip's own names, are not known until the program runs. */
type IfUnchecked<Given, Known, Then> = IfAnyString<Given, Then> | IfAnyString<Known, Then>;

/** `Then` if the chip is not known until the program runs. */
export type IfAnyChip<Chip, Then> = IfAnyString<BusOf<Chip>, Then>;

/** An argument that must be one of `Known`, exactly. */
export type Exact<Given extends string, Known extends string> =
  Known | IfOpen<Given> | IfUnchecked<Given, Known, string>;

/** An argument that may be one of `Known` or `Also` in any letter case. Editors offer only `Known`. */
export type Loose<Given extends string, Known extends string, Also extends string = never> =
  Known | IfLike<Given, Known | Also> | IfUnchecked<Given, Known, string>;

/** An object whose keys are loose names. A wrong key can hold nothing. */
export type Keyed<Given extends string, Known extends string, Value, Also extends string = never> =
  | { readonly [Key in Known | Given]?: [IfLike<Key, Known | Also>] extends [never] ? never : Value }
  | IfUnchecked<Given, Known, Readonly<Record<string, Value>>>;
