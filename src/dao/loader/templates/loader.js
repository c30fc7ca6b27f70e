/* global jetSettings */
/* exported loadJetOverrides */

// Returns '' when every override is in force, and otherwise one line for each that is not.
function loadJetOverrides(engine) {
  var settings = jetSettings();
  var shell = new ActiveXObject('WScript.Shell');
  var report = [];

  // A value under HKEY_CURRENT_USER: its text, undefined if it is absent, null for anything else.
  function regRead(path) {
    try {
      var stored = shell.RegRead('HKEY_CURRENT_USER\\' + path);
      return typeof stored === 'string' ? stored : null;
    } catch (error) {
      var code = error.number >>> 0;
      return code === 0x80070002 || code === 0x80070003 ? undefined : null;
    }
  }

  // The name and type of each value of a key. RegRead can tell neither, so this asks WMI; without WMI it is empty.
  function listValues(key) {
    var listed = [];
    try {
      var registry = GetObject('winmgmts:\\\\.\\root\\default:StdRegProv');
      var request = registry.Methods_.Item('EnumValues').InParameters.SpawnInstance_();
      request.hDefKey = 0x80000001;
      request.sSubKeyName = key;
      var answer = registry.ExecMethod_('EnumValues', request);
      var names = answer.sNames.toArray();
      var types = answer.Types.toArray();
      for (var i = 0; i < names.length; i++) listed.push({ name: names[i], type: types[i] });
    } catch (error) {
      // Also the way out for a key that is missing or has no values.
    }
    return listed;
  }

  function loadProfile() {
    var found = [];
    for (var i = 0; i < settings.profileValues.length; i++) {
      var subkey = settings.profileValues[i][0];
      var names = settings.profileValues[i][1].split(' ');
      for (var j = 0; j < names.length; j++) {
        var place = subkey + '\\' + names[j];
        if (regRead(settings.profile + '\\' + place) !== undefined) found.push(place);
      }
    }
    if (found.length === 0) return;
    var path = 'HKEY_CURRENT_USER\\' + settings.profile;
    try {
      // An engine that has started ignores IniPath without an error, so it is read back.
      engine.IniPath = path;
      if (engine.IniPath === path) return;
    } catch (error) {
      // Reported below.
    }
    report.push('The engine has already started, as it has inside Access, so these are left out: ' + found.join(', '));
  }

  // A number, 'yes' or 'no' if the text is allowed, and otherwise undefined.
  function checked(stored, allowed) {
    var word = stored.toLowerCase();
    if (allowed === 'yes or no') return word === 'yes' || word === 'no' ? word : undefined;
    if (stored === '' || /[^0-9]/.test(stored)) return undefined;
    var amount = parseInt(stored, 10);
    var spans = allowed.split(' or ');
    for (var i = 0; i < spans.length; i++) {
      var ends = spans[i].split(' to ');
      if (amount >= Number(ends[0]) && amount <= Number(ends[ends.length - 1])) return amount | 0;
    }
    return undefined;
  }

  // The name with "db" wins over the one without.
  function loadOption(row, listed) {
    var name = regRead(settings.section + '\\' + row[0]) === undefined ? row[0].substring(2) : row[0];
    var stored = regRead(settings.section + '\\' + name);
    if (stored === undefined) return;
    for (var i = 0; i < listed.length; i++) {
      if (listed[i].name.toLowerCase() === name.toLowerCase() && listed[i].type !== 1) stored = null;
    }
    var value = stored === null ? undefined : checked(stored, row[1]);
    if (value === undefined) {
      report.push(name + ' is skipped: ' + (stored === null ? 'it is not a REG_SZ.' : 'it must be ' + row[1] + '.'));
      return;
    }
    try {
      engine.SetOption(row[2], value);
    } catch (error) {
      report.push(row[0] + ' was refused by DAO: error ' + (error.number & 0xffff) + '.');
    }
  }

  function isOption(name) {
    for (var i = 0; i < settings.options.length; i++) {
      var constant = settings.options[i][0].toLowerCase();
      if (name === constant || 'db' + name === constant) return true;
    }
    return false;
  }

  loadProfile();
  var listed = listValues(settings.section);
  for (var i = 0; i < settings.options.length; i++) loadOption(settings.options[i], listed);
  for (i = 0; i < listed.length; i++) {
    var name = listed[i].name;
    if (name !== '' && !isOption(name.toLowerCase())) report.push(name + ' is skipped: there is no such option.');
  }
  return report.join('\r\n');
}
