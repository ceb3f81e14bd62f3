import type { InputHTMLAttributes, ReactNode } from "react";

interface Labelled<Value> {
  readonly label: string;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

type FieldProps = Labelled<string> & Omit<InputHTMLAttributes<HTMLInputElement>, "value" | "onChange">;

export function Field({ label, onChange, ...input }: FieldProps): ReactNode {
  return (
    <label>
      {label}
      <input {...input} onChange={(event) => onChange(event.target.value)} />
    </label>
  );
}

export function Checkbox({ label, value, onChange }: Labelled<boolean>): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

type ChoiceProps<Value extends string> = Labelled<Value> & {
  readonly options: Readonly<Record<Value, string>>;
};

export function Choice<Value extends string>({
  label,
  value,
  onChange,
  options,
}: ChoiceProps<Value>): ReactNode {
  return (
    <label>
      {label}
      <select value={value} onChange={(event) => onChange(event.target.value as Value)}>
        {Object.entries<string>(options).map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
