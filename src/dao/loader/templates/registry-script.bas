' A value under HKEY_CURRENT_USER: Empty if it is absent, Null if it cannot be read.
Private Function JetRegRead(ByVal path As String) As Variant
    Dim host As Object
    On Error Resume Next
    Set host = CreateObject("WScript.Shell")
    JetRegRead = host.RegRead("HKEY_CURRENT_USER\" & path)
    If Err.Number <> 0 And Err.Number <> &H80070002 And Err.Number <> &H80070003 Then JetRegRead = Null
    Err.Clear
End Function

' Array(name, type) for each value of a key. RegRead can tell neither, so this asks WMI; without WMI it is empty.
Private Function JetListValues(ByVal key As String) As Variant
    Dim registry As Object, names As Variant, types As Variant, entries As Variant, i As Long
    JetListValues = Array()
    On Error Resume Next
    Set registry = GetObject("winmgmts:\\.\root\default:StdRegProv")
    registry.EnumValues &H80000001, key, names, types
    Err.Clear
    On Error GoTo 0
    If Not IsArray(names) Or Not IsArray(types) Then Exit Function
    entries = names
    For i = 0 To UBound(names)
        entries(i) = Array(names(i), types(i))
    Next
    JetListValues = entries
End Function
