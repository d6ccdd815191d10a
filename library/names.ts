// The types by which editors complete a chip's names, and tsc refuses a wrong literal but takes any plain string.
import type { ChipNames } from '../sim/contract.js';

interface AnyNames extends ChipNames {
  readonly instructions: Readonly<Record<string, string>>;
}

type NamesKey<Chip> = keyof Chip & `names of ${string}`;

/** The names of a generated chip, or of all in a union. A chip that was loaded at run time takes any name. */
export type NamesOf<Chip> = Chip extends unknown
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
export type RuleOf<Chip> = NamesOf<Chip>['rule'] | RuleOfNoSpec;

/** The rules that the simulator and the readers of input raise themselves. A test holds this list to docs/rules.md. */
type RuleOfNoSpec =
  | 'bit-order'
  | 'bits-slipped'
  | 'bus-contention'
  | 'capture-incomplete'
  | 'capture-too-coarse'
  | 'chip-guessed'
  | 'ends-mid-transfer'
  | 'expect'
  | 'levels-assumed'
  | 'lines-swapped'
  | 'mixed-radix'
  | 'no-acknowledge'
  | 'no-traffic'
  | 'picture-not-checked'
  | 'pins-assumed'
  | 'pins-tied'
  | 'radix-assumed'
  | 'read-conflict'
  | 'read-mismatch'
  | 'read-too-early'
  | 'reads-not-listed'
  | 'rs-inside-byte'
  | 'selects-assumed'
  | 'source-read'
  | 'source-unclear'
  | 'starts-late'
  | 'starts-mid-byte'
  | 'table-read'
  | 'test-card'
  | 'times-assumed'
  | 'timing'
  | 'undersampled'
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

/** An argument that must be one of `Known`, exactly. */
export type Exact<Given extends string, Known extends string> = Known | IfOpen<Given>;

/** An argument that may be one of `Known` or `Also` in any letter case. Editors offer only `Known`. */
export type Loose<Given extends string, Known extends string, Also extends string = never> =
  Known | IfLike<Given, Known | Also>;

/** An object whose keys are loose names. A wrong key can hold nothing. */
export type Keyed<Given extends string, Known extends string, Value, Also extends string = never> = {
  readonly [Key in Known | Given]?: [IfLike<Key, Known | Also>] extends [never] ? never : Value;
};
