/* global job, steps, loadJetOverrides */
/* exported main, startEngine, createDatabase, now, FAIL_ON_ERROR */

// What every script that drives the engine shares. It answers in lines of JSON, in ASCII alone.

var FAIL_ON_ERROR = 128;
var files = new ActiveXObject('Scripting.FileSystemObject');
var skipped = '';

function toJson(value) {
  var parts = [];
  if (value === null || value === undefined) return 'null';
  if (typeof value === 'string') {
    for (var i = 0; i < value.length; i++) {
      var code = value.charCodeAt(i);
      var isPlain = code >= 32 && code < 127 && code !== 34 && code !== 92;
      parts.push(isPlain ? value.charAt(i) : '\\u' + (0x10000 + code).toString(16).substring(1));
    }
    return '"' + parts.join('') + '"';
  }
  if (typeof value !== 'object') return String(value);
  var isList = value instanceof Array;
  for (var name in value) parts.push((isList ? '' : toJson(name) + ':') + toJson(value[name]));
  return isList ? '[' + parts.join(',') + ']' : '{' + parts.join(',') + '}';
}

function say(message) {
  WScript.Echo('jettune ' + toJson(message));
}

// DAO's own numbers come in the low half of an HRESULT of facility 10.
function faultOf(error) {
  var code = error.number >>> 0;
  return { number: code >>> 16 === 0x800a ? code & 0xffff : code, text: String(error.message || '') };
}

function now() {
  return new Date().getTime();
}

function createEngine() {
  return new ActiveXObject(job.dao.progId);
}

// With the application's overrides, where the script has its loader, and then with `options` on top.
function startEngine(options) {
  var engine = createEngine();
  if (typeof loadJetOverrides === 'function') skipped = loadJetOverrides(engine);
  for (var i = 0; i < options.length; i++) engine.SetOption(options[i][0], options[i][1]);
  return engine;
}

function createDatabase(engine, path) {
  return engine.CreateDatabase(path, ';LANGID=0x0409;CP=1252;COUNTRY=0');
}

function versionOf(path) {
  try {
    return files.GetFileVersion(path) || null;
  } catch (error) {
    return null;
  }
}

function identify() {
  var shell = new ActiveXObject('WScript.Shell');
  var found = { registered: false, fault: null, daoVersion: null, engineVersion: null };
  try {
    var server = shell.ExpandEnvironmentStrings(
      shell.RegRead('HKEY_CLASSES_ROOT\\CLSID\\' + job.dao.clsid + '\\InprocServer32\\')
    );
    found.registered = files.FileExists(server);
    found.daoVersion = versionOf(server);
    found.engineVersion =
      versionOf(server.replace(/[^\\]*$/, '') + job.engineFile) ||
      versionOf(shell.ExpandEnvironmentStrings('%SystemRoot%\\System32\\') + job.engineFile);
  } catch (error) {
    // Not registered in this view; creating it tells for sure.
  }
  try {
    createEngine();
  } catch (error) {
    found.fault = faultOf(error);
  }
  return found;
}

// Some script hosts end silently on an error, so a script reports its own.
function main() {
  try {
    var result = job.step === 'identify' ? identify() : steps[job.step]();
    say({ result: result, skipped: skipped });
  } catch (error) {
    say({ fault: faultOf(error) });
  }
}
