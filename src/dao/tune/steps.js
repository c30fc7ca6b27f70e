/* global job, now, faultOf, startEngine, createDatabase, FAIL_ON_ERROR */
/* exported steps */

var DYNASET = 2;
var SNAPSHOT = 4;
var AUTO_NUMBER = 16;

function editEveryRow(records) {
  var field = null;
  for (var i = 0; !records.EOF && field === null && i < records.Fields.Count; i++) {
    var candidate = records.Fields.Item(i);
    // An AutoNumber calls itself updatable, and is not.
    if (candidate.DataUpdatable && !(candidate.Attributes & AUTO_NUMBER)) field = candidate;
  }
  for (; !records.EOF; records.MoveNext()) {
    records.Edit();
    if (field !== null) {
      var value = field.Value;
      field.Value = value;
    }
    records.Update();
  }
}

function perform(workspace, database, statement) {
  if (statement.kind === 'begin') workspace.BeginTrans();
  else if (statement.kind === 'commit') workspace.CommitTrans();
  else if (statement.kind === 'rollback') workspace.Rollback();
  else if (statement.kind === 'execute') database.Execute(statement.sql, FAIL_ON_ERROR);
  else {
    var records = database.OpenRecordset(statement.sql, statement.kind === 'edit' ? DYNASET : SNAPSHOT);
    if (statement.kind === 'edit') editEveryRow(records);
    else if (!records.EOF) records.MoveLast();
    records.Close();
  }
}

// Null for a pass-through query, and for one that cannot be read.
function localSqlOf(query) {
  try {
    return query.Connect ? null : query.SQL;
  } catch (error) {
    return null;
  }
}

var steps = {
  create: function () {
    createDatabase(startEngine(job.options), job.database).Close();
    return null;
  },

  // Reads definitions only, which follows no link.
  inspect: function () {
    var found = { fault: null, format: '', links: [], queries: [] };
    var engine = startEngine(job.options);
    try {
      var database = engine.Workspaces.Item(0).OpenDatabase(job.database, true, false);
    } catch (error) {
      found.fault = faultOf(error);
      return found;
    }
    found.format = database.Version;
    for (var i = 0; i < database.TableDefs.Count; i++) {
      if (database.TableDefs.Item(i).Connect) found.links.push(database.TableDefs.Item(i).Name);
    }
    for (i = 0; i < database.QueryDefs.Count; i++) {
      found.queries.push({ name: database.QueryDefs.Item(i).Name, sql: localSqlOf(database.QueryDefs.Item(i)) });
    }
    database.Close();
    return found;
  },

  detach: function () {
    var database = startEngine(job.options).Workspaces.Item(0).OpenDatabase(job.database, true, false);
    for (var i = 0; i < job.links.length; i++) database.TableDefs.Delete(job.links[i]);
    for (i = 0; i < job.queries.length; i++) database.QueryDefs.Delete(job.queries[i]);
    database.Close();
    return null;
  },

  // Timed until Close has returned, so that writes which were only put off count too.
  trial: function () {
    var workspace = startEngine(job.options).Workspaces.Item(0);
    var index = -1;
    var start = now();
    try {
      var database = workspace.OpenDatabase(job.database, false, false);
      for (index = 0; index < job.statements.length; index++) perform(workspace, database, job.statements[index]);
      database.Close();
    } catch (error) {
      return { ms: now() - start, index: index, fault: faultOf(error) };
    }
    return { ms: now() - start, index: index, fault: null };
  }
};
