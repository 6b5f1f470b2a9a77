//Maya ASCII 2020 scene
//Name: format-2-shot.ma
//Codeset: UTF-8
file -rdi 1 -ns "r" -rfn "rRN" -typ "mayaAscii" "format-2.ma";
file -r -ns "r" -dr 1 -rfn "rRN" -typ "mayaAscii" "format-2.ma";
requires maya "2020";
currentUnit -l centimeter -a degree -t film;
fileInfo "sinewFormat" "2";
createNode reference -n "rRN";
	setAttr ".ed" -type "dataReferenceEdits" "rRN" "rRN" 0 "rRN" 20 2 "|r:rig|r:leg" "ikBlend" " 1" 2 "|r:rig|r:held"
		"blendPoint1" " 1" 2 "r:held_translateX" "keyTimeValue" " -size 0" 2 "r:held_translateX" "ktv[0]" " 1 0"
		2 "r:Edited_clip" "sinewClipActive" " no" 2 "r:Edited_clip" "sinewClipDisplaced[3]" " -size 0" 2 "r:Edited_clip"
		"sinewClipValueStates[6]" " 1" 2 "r:Edited_clip" "sinewClipValueStates[7]" " 1" 3 "r:lifted_translateX_Raise_it.output"
		"|r:rig|r:lifted.translateX" "" 3 "r:pairBlend1.outTranslateX" "|r:rig|r:held.translateX" "" 3 "r:mute_muted_translateX.output"
		"|r:rig|r:muted.translateX" "" 3 "|r:rig|r:follower|r:follower_pointConstraint1.constraintTranslateX"
		"r:Edited_clip.sinewClipDisplaced[3]" "" 3 "r:follower_translateX.output" "|r:rig|r:follower.translateX"
		"" 3 "|r:rig|r:held|r:held_pointConstraint1.constraintTranslateY" "|r:rig|r:held.translateY" "" 3 "|r:rig|r:held|r:held_pointConstraint1.constraintTranslateZ"
		"|r:rig|r:held.translateZ" "" 5 3 "rRN" "|r:rig|r:follower|r:follower_pointConstraint1.constraintTranslateX"
		"rRN.placeHolderList[1]" "" 5 4 "rRN" "|r:rig|r:follower.translateX" "rRN.placeHolderList[2]" "" 5 3
		"rRN" "r:rig_character.message" "rRN.placeHolderList[3]" "" 5 4 "rRN" "|r:rig|r:lifted.translateX" "rRN.placeHolderList[4]"
		"" 5 3 "rRN" "|r:rig|r:lifted.translateX" "rRN.placeHolderList[5]" "";
createNode network -n "Own_clip";
	addAttr -ci true -sn "sinewClipName" -ln "sinewClipName" -dt "string";
	addAttr -ci true -sn "sinewClipStart" -ln "sinewClipStart" -at "time";
	addAttr -ci true -sn "sinewClipEnd" -ln "sinewClipEnd" -at "time";
	addAttr -ci true -h true -sn "sinewClipActive" -ln "sinewClipActive" -at "bool";
	addAttr -ci true -h true -m -sn "sinewClipCurves" -ln "sinewClipCurves" -at "message";
	addAttr -ci true -h true -m -sn "sinewClipTargets" -ln "sinewClipTargets" -at "message";
	addAttr -ci true -h true -sn "sinewClipCharacter" -ln "sinewClipCharacter" -at "message";
	setAttr ".sinewClipName" -type "string" "Own";
	setAttr ".sinewClipStart" 1;
	setAttr ".sinewClipEnd" 11;
	setAttr ".sinewClipActive" yes;
createNode animCurveTL -n "lifted_translateX";
	setAttr ".tan" 18;
	setAttr ".wgt" no;
	setAttr ".ktv[0]" 1 41;
createNode script -n "sceneConfigurationScriptNode";
	setAttr ".b" -type "string" "playbackOptions -min 1 -max 11 -ast 1 -aet 11 ";
	setAttr ".st" 6;
select -ne :time1;
	setAttr ".o" 1;
	setAttr ".unw" 1;
connectAttr "rRN.phl[1]" "rRN.phl[2]";
connectAttr "rRN.phl[3]" "Own_clip.sinewClipCharacter";
connectAttr "lifted_translateX.o" "rRN.phl[4]";
connectAttr "rRN.phl[5]" "Own_clip.sinewClipTargets[0]";
connectAttr "lifted_translateX.msg" "Own_clip.sinewClipCurves[0]";
// End of format-2-shot.ma
