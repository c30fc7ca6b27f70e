import { generateLoader } from '../../src/dao/loader/generate.js';
import { engineNamed } from '../../src/catalogue/catalogue.js';
import { stringValue, toBytes, typeCode, type RegistryValue } from '../../src/registry/value.js';

export const JET4 = engineNamed('jet-4.0');
export const SETTINGS = 'HKEY_CURRENT_USER\\Software\\VB and VBA Program Settings';

export type Stored = [key: string, name: string, value: RegistryValue];

/** A .reg file that reg.exe takes, with every value as bytes. */
export function regFile(values: Stored[]) {
  const lines = values.map(([key, name, value]) => {
    const bytes = [...toBytes(value)].map((byte) => byte.toString(16).padStart(2, '0')).join(',');
    return `[${key}]\r\n"${name}"=hex(${typeCode(value).toString(16)}):${bytes}\r\n`;
  });
  return Buffer.from(`\ufeffWindows Registry Editor Version 5.00\r\n\r\n${lines.join('\r\n')}`, 'utf16le');
}

const CHARACTERS = 'HKEY_CURRENT_USER\\Software\\Characters';

/** Wine 8 has no ChrW, so the driver's own looks each character up among these values. */
export const characterTable = (text: string): Stored[] =>
  [...new Set(text.match(/[^\0-\x7f]/g))].map((char) => [CHARACTERS, String(char.charCodeAt(0)), stringValue(char)]);

export interface StandIn {
  /** Ignores IniPath, as an engine that has started does. */
  started?: boolean;
  /** The option for which SetOption raises 3001. */
  refuses?: number;
  /** What WMI lists in the section, as name and type. Wine's WMI lists nothing for a script. */
  listed?: [string, number][];
}

/** Each prints `call …` for what the engine is told, `report …` for each line of the report, and `end`. */
export const drivers = {
  vbs: ({ started = false, refuses = -1, listed }: StandIn) => `
Class StandInEngine
    Private path
    Public Property Get IniPath()
        IniPath = path
    End Property
    Public Property Let IniPath(value)
        WScript.Echo "call IniPath " & value
        If Not ${started} Then path = value
    End Property
    Public Sub SetOption(number, value)
        If number = ${refuses} Then Err.Raise 3001
        If TypeName(value) = "Long" Then
            WScript.Echo "call " & number & " number " & value
        Else
            WScript.Echo "call " & number & " " & LCase(TypeName(value)) & " " & value
        End If
    End Sub
End Class
Function ChrW(code)
    ChrW = CreateObject("WScript.Shell").RegRead("${CHARACTERS}\\" & code)
End Function
${listed ? vbsWmi(listed) : ''}
Sub Load()
    Dim line
    For Each line In Split(LoadJetOverrides(New StandInEngine), vbCrLf)
        If line <> "" Then WScript.Echo "report " & line
    Next
    WScript.Echo "end"
End Sub
`,
  js: ({ started = false, refuses = -1, listed }: StandIn) => `
function standInEngine() {
  var engine = { SetOption: function (number, value) {
    tellPath(engine);
    if (number === ${refuses}) throw { number: 0x800a0bb9 | 0 };
    WScript.Echo('call ' + number + ' ' + typeof value + ' ' + value);
  } };
  return engine;
}
function tellPath(engine) {
  if (!engine.IniPath || engine.told) return;
  engine.told = true;
  WScript.Echo('call IniPath ' + engine.IniPath);
}
${listed ? jsWmi(listed) : ''}
function Load() {
  // JScript has no setters, so an object that cannot take IniPath stands in for an engine that has started.
  var engine = ${started} ? WScript : standInEngine();
  var lines = loadJetOverrides(engine).split('\\r\\n');
  if (!${started}) tellPath(engine);
  for (var i = 0; i < lines.length; i++) if (lines[i]) WScript.Echo('report ' + lines[i]);
  WScript.Echo('end');
}
`,
};

const vbsWmi = (listed: [string, number][]) => `
Class StandInWmi
    Public Sub EnumValues(root, key, ByRef names, ByRef types)
        names = Array(${listed.map(([name]) => `"${name}"`).join(', ')})
        types = Array(${listed.map(([, type]) => type).join(', ')})
    End Sub
End Class
Function GetObject(moniker)
    Set GetObject = New StandInWmi
End Function`;

const jsWmi = (listed: [string, number][]) => `
function GetObject() {
  function array(items) { return { toArray: function () { return items; } }; }
  return {
    Methods_: { Item: function () { return { InParameters: { SpawnInstance_: function () { return {}; } } }; } },
    ExecMethod_: function () {
      return { sNames: array(${JSON.stringify(listed.map(([name]) => name))}), Types: array(${JSON.stringify(listed.map(([, type]) => type))}) };
    }
  };
}`;

export function scriptFor(language: 'vbs' | 'js', app: string, standIn: StandIn = {}, main = 'Load()') {
  const start = language === 'vbs' ? 'Option Explicit\n' : '';
  return `${start}${generateLoader(language, { app }, JET4)}${drivers[language](standIn)}\n${main}\n`;
}

/** One entry for each call of the loader that came to its end. */
export function loadsIn(stdout: string) {
  return stdout
    .split(/^end\r?$/m)
    .slice(0, -1)
    .map((part) => ({
      calls: [...part.matchAll(/^call (.*?)\r?$/gm)].map(([, call]) => call),
      report: [...part.matchAll(/^report (.*?)\r?$/gm)].map(([, line]) => line),
    }));
}
